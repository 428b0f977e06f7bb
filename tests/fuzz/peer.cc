#include "fuzz/peer.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "evaluate/evaluator.h"
#include "fuzz/problem.h"
#include "smtlib/script.h"
#include "term/traversal.h"

namespace bobbin::fuzz {
namespace {

constexpr int kPatienceMilliseconds = 1000;  // for when it overruns its own limit
constexpr int kQueriesPerProcess = 100;      // it slows down as it ages

// cvc5 1.0.3 takes zero repeats of re.all for re.all; 1.4.2 and Z3 take them for the empty word.
bool misleads_peer(Term term) {
  return term.is(Kind::ReLoop) && term.size() == 3 && term[2].integer() == 0;
}

// cvc5 ends the process on the others, so it is not asked.
bool is_beyond_peer(TermSpan assertions) {
  bool beyond = false;
  visit_subterms(assertions, [&](Term term) {
    const auto is_letter = [](Term end) { return end.is_value() && end.word().size() == 1; };
    beyond = beyond || misleads_peer(term) || term.is(Kind::Transduces) ||
             term.is(Kind::Transduce) ||
             (term.is(Kind::ReRange) && !(is_letter(term[0]) && is_letter(term[1]))) ||
             (term.size() > 1 && term[1].sort() == Sort::Regex &&
              (term.is(Kind::Equal) || term.is(Kind::Ite)));
    return !beyond;
  });
  return beyond;
}

}  // namespace

void Peer::start() {
  std::array<int, 2> ends{};
  available_ = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) == 0;
  if (!available_) return;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  std::array<std::string, 7> words{"cvc5",           "--lang=smt2",      "--incremental",
                                   "--strings-exp",  "--produce-models", "--force-logic=ALL",
                                   "--tlimit-per=40"};
  std::array<char*, words.size() + 1> arguments{};
  for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
  available_ = posix_spawnp(&process_, "cvc5", &actions, nullptr, arguments.data(), environ) == 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  socket_ = ends[0];
  queries_ = 0;
  if (!available_) process_ = 0;
}

void Peer::stop() {
  if (process_ != 0) {
    kill(process_, SIGKILL);
    waitpid(process_, nullptr, 0);
  }
  if (socket_ >= 0) close(socket_);
  process_ = 0;
  socket_ = -1;
}

// Empty if it died or hung.
std::string Peer::ask(const std::string& commands) {
  constexpr std::string_view kEnd = "\"end of reply\"\n";
  const std::string text = commands + "\n(echo \"end of reply\")\n";
  std::string reply;
  bool alive = send(socket_, text.data(), text.size(), MSG_NOSIGNAL) == std::ssize(text);
  while (alive && !reply.ends_with(kEnd)) {
    std::array<char, 4096> buffer{};
    pollfd readable{socket_, POLLIN, 0};
    const ssize_t size = poll(&readable, 1, kPatienceMilliseconds) > 0
                             ? read(socket_, buffer.data(), buffer.size())
                             : 0;
    alive = size > 0;
    if (alive) reply.append(buffer.data(), size);
  }
  if (alive) return reply.substr(0, reply.size() - kEnd.size());
  stop();
  return {};
}

std::string Peer::check(TermSpan assertions) {
  if (!available_ || is_beyond_peer(assertions)) return {};
  if (queries_ >= kQueriesPerProcess) stop();
  if (process_ == 0) start();
  if (!available_) return {};
  const std::string opening = queries_++ == 0 ? "(push 1)\n" : "(pop 1)(push 1)\n";
  std::string reply = ask(opening + text_of(assertions) + "(check-sat)");
  if (reply == "sat\n" || reply == "unsat\n") ++answers_;
  return reply;
}

std::optional<Model> Peer::witness(Context& context, TermSpan assertions) {
  if (check(assertions) != "sat\n") return std::nullopt;
  // The reply is a list of define-fun commands, which is a script but for its brackets.
  const std::string reply = ask("(get-model)");
  if (reply.size() < 3) return std::nullopt;
  Model model;
  try {
    const Script script = read_script(context, reply.substr(1, reply.rfind(')') - 1));
    for (const Term variable : variables_of(assertions)) {
      const Term value = script.find(variable.name());
      if (value) model.variables[variable] = evaluate(context, Model(), value);
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return model;
}

bool Peer::rejects(Context& context, TermSpan assertions, const Model& model) {
  TermMap<Term> values;
  visit_subterms(assertions, [&](Term term) {
    if (term.is(Kind::Exists)) values.emplace(term[0], term[0]);
    if (term.is(Kind::Variable)) {
      values.emplace(term, to_term(context.terms, evaluate(context, model, term)));
    }
    return true;
  });
  const Term instance = substitute(context.terms, context.terms.all(assertions), values);
  return check({&instance, 1}) == "unsat\n";
}

}  // namespace bobbin::fuzz
