// A script's bytes as UTF-8, whatever Unicode encoding they were saved in.
#pragma once

#include <atomic>
#include <cstddef>
#include <string>
#include <string_view>

namespace bobbin {

class Source {
 public:
  // The text must outlive the source.
  explicit Source(std::string_view text) : text_(text) {}
  // An open file or pipe, which stays the caller's. `waiting` is true during each read from it.
  explicit Source(int descriptor, std::atomic<bool>* waiting = nullptr)
      : descriptor_(descriptor), waiting_(waiting) {}

  // Appends what has arrived, and waits only if nothing has. False at the end. Throws
  // std::system_error if the file cannot be read.
  bool read(std::string& utf8);

 private:
  bool fetch();
  void detect_encoding();
  void decode(std::string& utf8);
  char32_t unit_at(std::size_t offset) const;

  std::string_view text_;
  int descriptor_ = -1;
  std::atomic<bool>* waiting_ = nullptr;
  bool ended_ = false;
  std::string undecoded_;
  std::size_t unit_size_ = 0;  // 1, 2 or 4 once it is known
  bool big_endian_ = false;
};

// A whole file's bytes. Throws std::system_error, whose what() names the path and the cause.
std::string read_file(const std::string& path);

}  // namespace bobbin
