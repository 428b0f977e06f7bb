// cvc5 as a second opinion: one process, kept on a pipe.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "term/context.h"
#include "term/model.h"

namespace bobbin::fuzz {

class Peer {
 public:
  explicit Peer(bool wanted) : available_(wanted) {}
  ~Peer() { stop(); }
  Peer(const Peer&) = delete;
  Peer& operator=(const Peer&) = delete;

  // False once it is known that there is no cvc5 to run.
  bool available() const { return available_; }
  std::uint64_t answers() const { return answers_; }

  // cvc5's model, which the caller must check.
  std::optional<Model> witness(Context& context, TermSpan assertions);
  // Whether cvc5 says that the assertions are false under the model's variables.
  bool rejects(Context& context, TermSpan assertions, const Model& model);

 private:
  void start();
  void stop();
  std::string ask(const std::string& commands);
  std::string check(TermSpan assertions);

  bool available_;
  pid_t process_ = 0;
  int socket_ = -1;
  int queries_ = 0;  // of this process
  std::uint64_t answers_ = 0;
};

}  // namespace bobbin::fuzz
