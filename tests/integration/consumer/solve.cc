#include <bobbin/solver.h>

#include <cstdio>

int main() {
  bobbin::Solver solver;
  solver.set_timeout(std::chrono::minutes(1));
  solver.run(R"((declare-const x String)
                (assert (= (str.replace_all x "<" "&lt;") "a&lt;b"))
                (assert (= (str.len x) 3)))");
  if (solver.check() != bobbin::Answer::Sat) return 1;
  for (const char32_t letter : solver.string_value("x")) std::putchar(static_cast<int>(letter));
}
