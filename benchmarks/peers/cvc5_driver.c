// A command line for the cvc5 libraries in its Python wheel, which has no executable, so that cvc5
// is not charged for starting Python. The wheel has no headers either: these declarations follow
// the documentation of cvc5's C API.
//
// Usage: cvc5 [--OPTION[=VALUE]]... FILE

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void* cvc5_term_manager_new(void);
void* cvc5_new(void* terms);
void* cvc5_symbol_manager_new(void* terms);
void cvc5_set_option(void* solver, const char* name, const char* value);
void* cvc5_parser_new(void* solver, void* symbols);
void cvc5_parser_set_file_input(void* parser, int language, const char* path);
void* cvc5_parser_next_command(void* parser, const char** error);
const char* cvc5_cmd_invoke(void* command, void* solver, void* symbols);
bool cvc5_has_error(void);
const char* cvc5_get_error_message(void);

enum { kSmtLib26 = 0 };

static void stop_on_error(const char* error) {
  if (error == NULL && cvc5_has_error()) error = cvc5_get_error_message();
  if (error == NULL) return;
  printf("(error \"%s\")\n", error);
  exit(1);
}

int main(int argc, char** argv) {
  void* terms = cvc5_term_manager_new();
  void* solver = cvc5_new(terms);
  void* symbols = cvc5_symbol_manager_new(terms);
  // The executable's default, which allows more preprocessing than the library's.
  cvc5_set_option(solver, "incremental", "false");
  for (int i = 1; i < argc - 1; ++i) {
    char* value = strchr(argv[i], '=');
    if (value != NULL) *value++ = '\0';
    cvc5_set_option(solver, argv[i] + strspn(argv[i], "-"), value != NULL ? value : "true");
    stop_on_error(NULL);
  }
  void* parser = cvc5_parser_new(solver, symbols);
  cvc5_parser_set_file_input(parser, kSmtLib26, argv[argc - 1]);
  for (;;) {
    stop_on_error(NULL);
    const char* error = NULL;
    void* command = cvc5_parser_next_command(parser, &error);
    stop_on_error(error);
    if (command == NULL) _Exit(0);  // Like the executable, it does not tear the solver down.
    fputs(cvc5_cmd_invoke(command, solver, symbols), stdout);
    fflush(stdout);
  }
}
