#include "z3/session.h"

#include <z3++.h>

#include <map>
#include <new>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace bobbin::z3api {
namespace {

// Booleans first, since Z3 counts them as numerals.
std::string text_of(const z3::expr& value) {
  if (value.is_bool()) return value.is_true() ? "1" : "0";
  std::int64_t small = 0;
  return value.is_numeral_i64(small) ? std::to_string(small) : value.get_decimal_string(0);
}

// Asks Z3 for constants and tables only: its own evaluator starts afresh at every call.
class ModelReader {
 public:
  explicit ModelReader(const z3::model& model) : model_(model) {}

  std::string value(const z3::func_decl& function, const std::vector<std::string>& arguments) {
    if (!model_.has_interp(function)) return "0";
    if (arguments.empty()) return text_of(model_.get_const_interp(function));
    const auto [slot, added] = tables_.try_emplace(function.id());
    Table& table = slot->second;
    if (added) table = read(model_.get_func_interp(function));
    if (const auto entry = table.entries.find(arguments); entry != table.entries.end())
      return entry->second;
    return table.otherwise ? *table.otherwise : evaluate(function, arguments);
  }

 private:
  struct Table {
    std::map<std::vector<std::string>, std::string> entries;
    std::optional<std::string> otherwise;  // none if Z3 gave an expression
  };

  static Table read(const z3::func_interp& graph) {
    Table table;
    for (unsigned i = 0; i < graph.num_entries(); ++i) {
      const z3::func_entry entry = graph.entry(i);
      std::vector<std::string> arguments(entry.num_args());
      for (unsigned j = 0; j < arguments.size(); ++j) arguments[j] = text_of(entry.arg(j));
      table.entries.emplace(std::move(arguments), text_of(entry.value()));
    }
    const z3::expr otherwise = graph.else_value();
    if (static_cast<Z3_ast>(otherwise) != nullptr &&
        (otherwise.is_numeral() || otherwise.is_true() || otherwise.is_false()))
      table.otherwise = text_of(otherwise);
    return table;
  }

  std::string evaluate(const z3::func_decl& function, const std::vector<std::string>& arguments) {
    z3::context& z3 = model_.ctx();
    z3::expr_vector values(z3);
    for (unsigned i = 0; i < arguments.size(); ++i) {
      values.push_back(function.domain(i).is_bool() ? z3.bool_val(arguments[i] != "0")
                                                    : z3.int_val(arguments[i].c_str()));
    }
    return text_of(model_.eval(function(values), true));
  }

  z3::model model_;
  std::map<unsigned, Table> tables_;
};

class Z3Session final : public Session {
 public:
  explicit Z3Session(z3::context& z3) : z3_(z3) {}

  const char* failure() const override { return failure_ ? failure_->c_str() : nullptr; }
  bool out_of_memory() const override {
    return failure_ && failure_->find("memory") != std::string::npos;
  }

  Expr truth(bool value) override {
    return keep([&] { return z3_.bool_val(value); });
  }
  Expr numeral(const char* decimal) override {
    return keep([&] { return z3_.int_val(decimal); });
  }

  Expr apply(Symbol function, std::span<const Expr> arguments, Type result) override {
    return keep([&] {
      const z3::expr_vector operands = vector_of(arguments);
      if (!functions_.contains(function)) {
        z3::sort_vector domain(z3_);
        for (const z3::expr& operand : operands) domain.push_back(operand.get_sort());
        const z3::sort range = result == Type::Bool ? z3_.bool_sort() : z3_.int_sort();
        functions_.emplace(function,
                           z3_.function(z3_.int_symbol(static_cast<int>(function)), domain, range));
      }
      return functions_.at(function)(operands);
    });
  }

  Expr make(Kind kind, std::span<const Expr> operands) override {
    return keep([&] { return build(kind, vector_of(operands)); });
  }

  void reset(unsigned seed) override {
    failure_.reset();
    attempt([&] {
      solver_.emplace(z3_, z3::solver::simple());
      solver_->set("ctrl_c", false);  // the signal is the program's to handle
      solver_->set("random_seed", seed);
    });
  }
  void push() override {
    attempt([&] { solver().push(); });
  }
  void pop(unsigned count) override {
    attempt([&] { solver().pop(count); });
  }
  void add(Expr formula) override {
    attempt([&] { solver().add(at(formula)); });
  }

  Answer check(std::span<const Expr> assumptions, std::uint32_t units,
               std::uint32_t& used) override {
    Answer answer = Answer::Unknown;
    attempt([&] {
      z3_.set("rlimit", std::to_string(units).c_str());
      const std::uint32_t before = resource_count();
      try {
        const z3::check_result result = solver().check(vector_of(assumptions));
        if (resource_count() - before < units) answer = read_answer(result);
      } catch (const z3::exception&) {
        if (resource_count() - before < units) throw;
      }
      used = resource_count() - before;
    });
    return answer;
  }

  bool in_core(Expr assumption) const override { return core_.contains(at(assumption).id()); }

  const char* value(Symbol function, std::span<const char* const> arguments) override {
    value_ = "0";
    attempt([&] {
      const auto found = functions_.find(function);
      if (found != functions_.end() && model_)
        value_ = model_->value(found->second, {arguments.begin(), arguments.end()});
    });
    return value_.c_str();
  }

 private:
  template <class Work>
  void attempt(const Work& work) {
    try {
      if (!failure_) work();
    } catch (const z3::exception& error) {
      failure_ = error.msg();
    } catch (const std::bad_alloc&) {
      failure_ = "memory";
    }
  }

  template <class Build>
  Expr keep(const Build& build) {
    attempt([&] { expressions_.push_back(build()); });
    return static_cast<Expr>(expressions_.size() - 1);
  }

  z3::solver& solver() {
    if (!solver_) throw z3::exception("there is no solver");
    return *solver_;
  }
  const z3::expr& at(Expr expression) const {
    return expressions_[static_cast<std::size_t>(expression)];
  }

  z3::expr_vector vector_of(std::span<const Expr> handles) const {
    z3::expr_vector expressions(z3_);
    for (const Expr handle : handles) expressions.push_back(at(handle));
    return expressions;
  }

  static z3::expr build(Kind kind, const z3::expr_vector& of) {
    switch (kind) {
      case Kind::Not:
        return !of[0];
      case Kind::And:
        return z3::mk_and(of);
      case Kind::Or:
        return z3::mk_or(of);
      case Kind::Ite:
        return z3::ite(of[0], of[1], of[2]);
      case Kind::Equal:
        return of[0] == of[1];
      case Kind::Distinct:
        return z3::distinct(of);
      case Kind::Add:
        return z3::sum(of);
      case Kind::Multiply: {
        z3::expr product = of[0];
        for (int i = 1; i < static_cast<int>(of.size()); ++i) product = product * of[i];
        return product;
      }
      case Kind::Div:
        return of[0] / of[1];
      case Kind::Mod:
        return z3::mod(of[0], of[1]);
      case Kind::Abs:
        return z3::ite(of[0] < 0, -of[0], of[0]);
      case Kind::LessEqual:
        return of[0] <= of[1];
      case Kind::Less:
        return of[0] < of[1];
      default:
        throw z3::exception("not an arithmetic operator");
    }
  }

  Answer read_answer(z3::check_result result) {
    if (result == z3::sat) {
      model_.emplace(solver().get_model());
      return Answer::Sat;
    }
    if (result == z3::unknown) {
      const std::string reason = solver().reason_unknown();
      if (reason.find("mem") != std::string::npos) throw std::bad_alloc();
      return Answer::Unknown;
    }
    core_.clear();
    for (const z3::expr& member : solver().unsat_core()) core_.insert(member.id());
    return Answer::Unsat;
  }

  // Of the whole context, modulo 2^32.
  std::uint32_t resource_count() {
    const z3::stats statistics = solver().statistics();
    for (unsigned i = statistics.size(); i-- > 0;) {
      if (statistics.key(i) != "rlimit count") continue;
      return statistics.is_uint(i) ? statistics.uint_value(i)
                                   : static_cast<std::uint32_t>(
                                         static_cast<std::uint64_t>(statistics.double_value(i)));
    }
    return 0;
  }

  z3::context& z3_;
  std::vector<z3::expr> expressions_;
  std::map<Symbol, z3::func_decl> functions_;
  std::optional<z3::solver> solver_;
  std::optional<ModelReader> model_;
  std::set<unsigned> core_;
  std::optional<std::string> failure_;
  std::string value_;
};

class LoadedRuntime final : public Runtime {
 public:
  Session* new_session() override { return new (std::nothrow) Z3Session(z3_); }
  void interrupt() override { z3_.interrupt(); }
  // Z3 forgets an interrupt when a check begins.
  void resume() override {
    const std::unique_ptr<Session> session(new_session());
    std::uint32_t used = 0;
    if (!session) return;
    session->reset(0);
    session->check({}, 1, used);
  }

 private:
  z3::context z3_;
};

}  // namespace
}  // namespace bobbin::z3api

bobbin::z3api::Runtime* bobbin_new_z3_runtime() {
  try {
    return new bobbin::z3api::LoadedRuntime;
  } catch (...) {
    return nullptr;
  }
}
