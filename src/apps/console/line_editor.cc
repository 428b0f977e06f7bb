// libedit is loaded when the first prompt is due. Linking it would make every run of the solver
// map four more shared libraries, which costs as much as solving a small problem.
#include "apps/console/line_editor.h"

#include <dlfcn.h>
#include <unistd.h>

#include <clocale>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <memory>

namespace bobbin::cli {
namespace {

struct Libedit {
  char* (*readline)(const char* prompt);
  int (*add_history)(const char* line);
};

// libedit decodes keys by the locale, and under "C" it drops every letter beyond ASCII.
void accept_non_ascii_keys() {
  std::setlocale(LC_CTYPE, "");
  if (MB_CUR_MAX == 1) std::setlocale(LC_CTYPE, "C.UTF-8");
}

std::optional<Libedit> load_libedit() {
  for (const char* file : {"libedit.so.2", "libedit.so.0", "libedit.so", "libedit.dylib"}) {
    void* library = dlopen(file, RTLD_NOW | RTLD_LOCAL);
    if (library == nullptr) continue;
    const Libedit libedit{
        reinterpret_cast<decltype(Libedit::readline)>(dlsym(library, "readline")),
        reinterpret_cast<decltype(Libedit::add_history)>(dlsym(library, "add_history"))};
    if (libedit.readline == nullptr || libedit.add_history == nullptr) continue;
    // No command takes a file name, which is what Tab would complete.
    if (void* inhibit = dlsym(library, "rl_inhibit_completion")) *static_cast<int*>(inhibit) = 1;
    accept_non_ascii_keys();
    return libedit;
  }
  return std::nullopt;
}

volatile std::sig_atomic_t interrupted = 0;

// Ctrl-C discards the line, as in a shell. Without SA_RESTART it makes libedit's read fail.
std::optional<std::string> read_edited(const Libedit& libedit, const std::string& prompt) {
  struct sigaction discard{};
  struct sigaction previous{};
  discard.sa_handler = [](int /*signal*/) { interrupted = 1; };
  interrupted = 0;
  sigaction(SIGINT, &discard, &previous);
  const std::unique_ptr<char, void (*)(void*)> line(libedit.readline(prompt.c_str()), std::free);
  sigaction(SIGINT, &previous, nullptr);
  if (line) {
    if (*line != '\0') libedit.add_history(line.get());
    return line.get();
  }
  if (interrupted == 0) return std::nullopt;
  std::cout << '\n';
  return "";
}

std::optional<std::string> read_plain(std::istream& input) {
  std::string line;
  if (!std::getline(input, line)) return std::nullopt;
  if (line.ends_with('\r')) line.pop_back();
  return line;
}

}  // namespace

LineEditor::LineEditor(std::istream& input)
    : input_(&input),
      interactive_(&input == &std::cin && isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0) {
}

std::optional<std::string> LineEditor::read_line(const std::string& prompt) {
  if (!interactive_) return read_plain(*input_);
  static const std::optional<Libedit> libedit = load_libedit();
  if (!libedit) std::cout << prompt;
  std::cout.flush();
  std::optional<std::string> line = libedit ? read_edited(*libedit, prompt) : read_plain(*input_);
  // Ctrl-D leaves the cursor after the prompt.
  if (!line) std::cout << '\n';
  return line;
}

}  // namespace bobbin::cli
