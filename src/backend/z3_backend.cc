// Z3 counts its work in "resource units", which makes turns deterministic. A solver that was
// stopped midway is thrown away and later rebuilt from the trail, because Z3 may drop pending
// propagations when it stops. So that this stays rare, a check may overrun its turn by as much as
// the solver has cost so far; the overrun is charged to the next check.
#include "backend/z3_backend.h"

#include <algorithm>
#include <string>
#include <string_view>

namespace bobbin::arith {
namespace {

constexpr Steps kStepsPerUnit = 4;
constexpr Steps kStepsPerCheck = 500;
constexpr Steps kLeastOverrun = 20'000;
constexpr Steps kMostUnits = 1U << 31U;

}  // namespace

Z3Backend::Z3Backend(Context& context)
    : context_(context), terms_(context), runtime_(terms_.runtime()), z3_(runtime_.z3()) {}

Z3Backend::~Z3Backend() { discard(); }

void Z3Backend::open() {
  solver_ = Z3_mk_simple_solver(z3_);
  runtime_.throw_on_error();
  Z3_solver_inc_ref(z3_, solver_);
  Z3_params params = Z3_mk_params(z3_);
  Z3_params_inc_ref(z3_, params);
  const auto name = [&](const char* text) { return Z3_mk_string_symbol(z3_, text); };
  Z3_params_set_bool(z3_, params, name("ctrl_c"), false);  // the signal is the program's to handle
  Z3_params_set_uint(z3_, params, name("random_seed"),
                     static_cast<unsigned>(context_.options.seed));
  Z3_solver_set_params(z3_, solver_, params);
  Z3_params_dec_ref(z3_, params);
}

void Z3Backend::discard() {
  if (solver_ != nullptr) Z3_solver_dec_ref(z3_, solver_);
  solver_ = nullptr;
  sent_ = {};
  defined_ = {0};
  invested_ = 0;
}

void Z3Backend::push() {
  if (sent_.entries().empty()) return;  // the outermost scope is never popped
  defined_.push_back(defined_.back());
  Z3_solver_push(z3_, solver_);
  runtime_.throw_on_error();
}

void Z3Backend::pop(unsigned count) {
  defined_.resize(defined_.size() - count);
  Z3_solver_pop(z3_, solver_, count);
  runtime_.throw_on_error();
}

void Z3Backend::add(Term formula) {
  Z3_ast translated = terms_.translate(formula);
  for (std::size_t& next = defined_.back(); next < terms_.definitions().size(); ++next) {
    Z3_solver_assert(z3_, solver_, terms_.definitions()[next]);
    runtime_.throw_on_error();
  }
  Z3_solver_assert(z3_, solver_, translated);
  runtime_.throw_on_error();
}

// Of the whole Z3 context, modulo 2^32.
std::uint32_t Z3Backend::resource_count() {
  Z3_stats stats = Z3_solver_get_statistics(z3_, solver_);
  runtime_.throw_on_error();
  Z3_stats_inc_ref(z3_, stats);
  std::uint64_t count = 0;
  for (unsigned i = Z3_stats_size(z3_, stats); i-- > 0;) {
    if (Z3_stats_get_key(z3_, stats, i) != std::string_view("rlimit count")) continue;
    count = Z3_stats_is_uint(z3_, stats, i)
                ? Z3_stats_get_uint_value(z3_, stats, i)
                : static_cast<std::uint64_t>(Z3_stats_get_double_value(z3_, stats, i));
    break;
  }
  Z3_stats_dec_ref(z3_, stats);
  return static_cast<std::uint32_t>(count);
}

Terms Z3Backend::core(TermSpan literals, const std::vector<Z3_ast>& assumed) {
  Z3_ast_vector vector = Z3_solver_get_unsat_core(z3_, solver_);
  runtime_.throw_on_error();
  Z3_ast_vector_inc_ref(z3_, vector);
  HashSet<Z3_ast> members;
  for (unsigned i = 0; i < Z3_ast_vector_size(z3_, vector); ++i) {
    members.insert(Z3_ast_vector_get(z3_, vector, i));
  }
  Z3_ast_vector_dec_ref(z3_, vector);
  Terms needed;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (members.contains(assumed[i])) needed.push_back(literals[i]);
  }
  return needed;
}

// Returns nothing if Z3 used up its units.
std::optional<Verdict> Z3Backend::run(TermSpan literals, const std::vector<Z3_ast>& assumed) {
  const Steps units =
      std::min(kMostUnits, (context_.budget.remaining() / kStepsPerUnit) +
                               (std::max(invested_, kLeastOverrun) / kStepsPerUnit));
  Z3_update_param_value(z3_, "rlimit", std::to_string(units).c_str());
  const std::uint32_t before = resource_count();
  const Z3_lbool answer = Z3_solver_check_assumptions(z3_, solver_, assumed.size(), assumed.data());
  const bool failed = Z3_get_error_code(z3_) != Z3_OK;
  const std::uint32_t used = resource_count() - before;
  const Steps cost = kStepsPerCheck + (used * kStepsPerUnit);
  invested_ += cost;
  owed_ += cost;
  if (used >= units) return std::nullopt;
  if (failed) throw GaveUp("Z3 failed");
  if (answer == Z3_L_UNDEF) throw GaveUp("arithmetic that Z3 cannot decide");
  if (answer == Z3_L_FALSE) return core(literals, assumed);
  Z3_model model = Z3_solver_get_model(z3_, solver_);
  runtime_.throw_on_error();
  return terms_.valuation(model);
}

Verdict Z3Backend::check(const Trail& trail, TermSpan literals) {
  Budget& budget = context_.budget;
  while (true) {
    budget.poll(std::exchange(owed_, 0));
    std::vector<Z3_ast> assumed;
    for (const Term literal : literals) assumed.push_back(terms_.translate(literal));
    if (solver_ == nullptr) open();
    const Z3Runtime::Watch watch(runtime_, budget);
    std::optional<Verdict> verdict;
    try {
      sent_.follow(trail, *this);
      verdict = run(literals, assumed);
      watch.throw_if_fired();
    } catch (const TurnOver&) {
      throw;  // from translating, which leaves Z3's solver as it was
    } catch (...) {
      discard();
      watch.throw_if_fired();
      throw;
    }
    if (verdict) {
      const Steps affordable = std::min(owed_, std::max<Steps>(budget.remaining(), 1) - 1);
      owed_ -= affordable;
      budget.poll(affordable);
      return std::move(*verdict);
    }
    context_.statistics.add("arith.restarts");
    discard();
  }
}

}  // namespace bobbin::arith
