#include "smtlib/source.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "smtlib/unicode.h"

namespace bobbin {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kChunk = 1U << 14U;

// The number of bytes appended: 0 at the end, and negative with errno set after a failure.
ssize_t append_chunk(int descriptor, std::string& bytes) {
  std::array<char, kChunk> chunk;
  ssize_t size = 0;
  do {
    size = ::read(descriptor, chunk.data(), chunk.size());
  } while (size < 0 && errno == EINTR);
  if (size > 0) bytes.append(chunk.data(), size);
  return size;
}

struct Signature {
  std::string_view start;  // '?' is any byte but zero
  std::size_t unit_size;
  bool big_endian;
  bool is_mark;

  bool agrees_with(std::string_view bytes) const {
    for (std::size_t i = 0; i < start.size() && i < bytes.size(); ++i) {
      if (start[i] == '?' ? bytes[i] == 0 : bytes[i] != start[i]) return false;
    }
    return true;
  }
};

// Without a mark, the zero bytes of a script's first ASCII characters give UTF-16 away.
constexpr auto kSignatures = std::to_array<Signature>({
    {"\xEF\xBB\xBF"sv, 1, false, true},
    {"\xFF\xFE\0\0"sv, 4, false, true},
    {"\0\0\xFE\xFF"sv, 4, true, true},
    {"\xFF\xFE"sv, 2, false, true},
    {"\xFE\xFF"sv, 2, true, true},
    {"?\0?\0"sv, 2, false, false},
    {"\0?\0?"sv, 2, true, false},
});

}  // namespace

bool Source::read(std::string& utf8) {
  if (unit_size_ == 0) detect_encoding();
  const std::size_t before = utf8.size();
  do {
    decode(utf8);
    if (utf8.size() > before) return true;
  } while (fetch());
  // What is left is part of a character. A shell's `echo >>` leaves a lone line feed.
  if (undecoded_.empty()) return false;
  utf8 += undecoded_ == "\n" ? '\n' : '\xFF';
  undecoded_.clear();
  return true;
}

bool Source::fetch() {
  if (ended_) return false;
  if (descriptor_ < 0) {
    const std::string_view chunk = text_.substr(0, kChunk);
    undecoded_ += chunk;
    text_.remove_prefix(chunk.size());
    ended_ = chunk.empty();
  } else {
    if (waiting_ != nullptr) *waiting_ = true;
    const ssize_t size = append_chunk(descriptor_, undecoded_);
    if (waiting_ != nullptr) *waiting_ = false;
    if (size < 0) throw std::system_error(errno, std::generic_category());
    ended_ = size == 0;
  }
  return !ended_;
}

void Source::detect_encoding() {
  unit_size_ = 1;
  for (const Signature& signature : kSignatures) {
    // Waits for more bytes only while they matter, since a client may be waiting for a reply.
    while (signature.agrees_with(undecoded_)) {
      if (undecoded_.size() >= signature.start.size()) {
        unit_size_ = signature.unit_size;
        big_endian_ = signature.big_endian;
        if (signature.is_mark) undecoded_.erase(0, signature.start.size());
        return;
      }
      if (!fetch()) break;
    }
  }
}

char32_t Source::unit_at(std::size_t offset) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unit_size_; ++i) {
    const char byte = undecoded_[offset + (big_endian_ ? i : unit_size_ - 1 - i)];
    unit = unit << 8U | static_cast<unsigned char>(byte);
  }
  return unit;
}

void Source::decode(std::string& utf8) {
  if (unit_size_ == 1) {
    utf8 += undecoded_;
    return undecoded_.clear();
  }
  std::size_t offset = 0;
  for (; offset + unit_size_ <= undecoded_.size(); offset += unit_size_) {
    char32_t code = unit_at(offset);
    if (unit_size_ == 2 && code >= 0xD800 && code < 0xDC00) {
      if (offset + 4 > undecoded_.size()) break;
      if (const char32_t low = unit_at(offset + 2); low >= 0xDC00 && low <= 0xDFFF) {
        code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
        offset += 2;
      }
    }
    append_utf8(utf8, code);
  }
  undecoded_.erase(0, offset);
}

std::string read_file(const std::string& path) {
  const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw std::system_error(errno, std::generic_category(), path);
  std::string bytes;
  ssize_t size = 1;
  while (size > 0) size = append_chunk(descriptor, bytes);
  const int cause = errno;
  close(descriptor);
  if (size < 0) throw std::system_error(cause, std::generic_category(), path);
  return bytes;
}

}  // namespace bobbin
