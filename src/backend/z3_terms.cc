#include "backend/z3_terms.h"

#include <algorithm>
#include <map>

namespace bobbin::arith {
namespace {

constexpr Steps kStepsPerTerm = 20;

Integer value_of(Z3_context z3, Z3_ast value) {
  // Booleans first, since Z3 counts them as numerals.
  const Z3_lbool truth = Z3_get_bool_value(z3, value);
  if (truth != Z3_L_UNDEF) return truth == Z3_L_TRUE ? 1 : 0;
  std::int64_t small = 0;
  if (Z3_get_numeral_int64(z3, value, &small)) return small;
  return Integer(Z3_get_numeral_string(z3, value));
}

bool is_value(Z3_context z3, Z3_ast ast) {
  return Z3_is_numeral_ast(z3, ast) || Z3_get_bool_value(z3, ast) != Z3_L_UNDEF;
}

}  // namespace

// Asks Z3 for the leaves only: its own evaluator starts afresh at every call.
class Z3Terms::Z3Valuation : public Valuation {
 public:
  Z3Valuation(Z3Terms& owner, Z3_model model)
      : Valuation(owner.context_.terms), owner_(owner), z3_(owner.z3_), model_(model) {
    Z3_model_inc_ref(z3_, model_);
  }
  ~Z3Valuation() override { Z3_model_dec_ref(z3_, model_); }
  Z3Valuation(const Z3Valuation&) = delete;
  Z3Valuation& operator=(const Z3Valuation&) = delete;

 private:
  struct Table {
    std::map<std::vector<Integer>, Integer> entries;
    std::optional<Integer> otherwise = 0;  // none if Z3 gave an expression
  };

  Integer constant(Term opaque) override {
    const auto found = owner_.asts_.find(opaque);
    if (found == owner_.asts_.end()) return 0;
    return constant(Z3_get_app_decl(z3_, Z3_to_app(z3_, found->second)));
  }

  Integer constant(Z3_func_decl symbol) {
    Z3_ast value = Z3_model_get_const_interp(z3_, model_, symbol);
    return value != nullptr ? value_of(z3_, value) : 0;
  }

  Integer apply(Term function, const std::vector<Integer>& arguments) override {
    const auto found = owner_.functions_.find(function);
    if (found == owner_.functions_.end()) return 0;
    if (arguments.empty()) return constant(found->second);
    const auto [slot, added] = tables_.try_emplace(function);
    Table& table = slot->second;
    if (added && Z3_model_has_interp(z3_, model_, found->second)) table = read(found->second);
    if (const auto entry = table.entries.find(arguments); entry != table.entries.end()) {
      return entry->second;
    }
    if (table.otherwise) return *table.otherwise;
    return table.entries[arguments] = evaluate(found->second, arguments);
  }

  Table read(Z3_func_decl symbol) {
    Table table;
    Z3_func_interp graph = Z3_model_get_func_interp(z3_, model_, symbol);
    Z3_func_interp_inc_ref(z3_, graph);
    for (unsigned i = 0; i < Z3_func_interp_get_num_entries(z3_, graph); ++i) {
      Z3_func_entry entry = Z3_func_interp_get_entry(z3_, graph, i);
      Z3_func_entry_inc_ref(z3_, entry);
      std::vector<Integer> arguments(Z3_func_entry_get_num_args(z3_, entry));
      for (unsigned j = 0; j < arguments.size(); ++j) {
        arguments[j] = value_of(z3_, Z3_func_entry_get_arg(z3_, entry, j));
      }
      table.entries.emplace(arguments, value_of(z3_, Z3_func_entry_get_value(z3_, entry)));
      Z3_func_entry_dec_ref(z3_, entry);
    }
    if (Z3_ast otherwise = Z3_func_interp_get_else(z3_, graph)) {
      table.otherwise.reset();
      if (is_value(z3_, otherwise)) table.otherwise = value_of(z3_, otherwise);
    }
    Z3_func_interp_dec_ref(z3_, graph);
    return table;
  }

  Integer evaluate(Z3_func_decl symbol, const std::vector<Integer>& arguments) {
    std::vector<Z3_ast> values;
    for (unsigned i = 0; i < arguments.size(); ++i) {
      if (Z3_get_domain(z3_, symbol, i) == owner_.int_) {
        values.push_back(owner_.keep(owner_.numeral(arguments[i])));
      } else {
        values.push_back(arguments[i] != 0 ? Z3_mk_true(z3_) : Z3_mk_false(z3_));
      }
    }
    Z3_ast call = owner_.keep(Z3_mk_app(z3_, symbol, values.size(), values.data()));
    Z3_ast result = nullptr;
    Z3_model_eval(z3_, model_, call, true, &result);
    return value_of(z3_, owner_.keep(result));
  }

  Z3Terms& owner_;
  Z3_context z3_;
  Z3_model model_;
  TermMap<Table> tables_;
};

Z3Terms::Z3Terms(Context& context)
    : context_(context),
      runtime_(Z3Runtime::of_this_thread()),
      z3_(runtime_->z3()),
      bool_(Z3_mk_bool_sort(z3_)),
      int_(Z3_mk_int_sort(z3_)) {
  keep(Z3_sort_to_ast(z3_, int_));
}

Z3Terms::~Z3Terms() {
  for (; !kept_.empty(); kept_.pop_back()) Z3_dec_ref(z3_, kept_.back());
}

std::unique_ptr<Valuation> Z3Terms::valuation(Z3_model model) {
  return std::make_unique<Z3Valuation>(*this, model);
}

Z3_ast Z3Terms::keep(Z3_ast ast) {
  runtime_->throw_on_error();
  kept_.push_back(ast);
  Z3_inc_ref(z3_, ast);
  return ast;
}

// Z3 recurses on depth, and multiplies powers out with no way to stop it.
Z3_ast Z3Terms::bounded(Term term, Z3_ast ast) {
  constexpr std::uint32_t kDeepest = 500;
  constexpr std::uint32_t kHighestDegree = 1000;
  if (term.size() == 0 || !is_interpreted(term)) return ast;
  Bulk bulk;
  for (const Term child : term.children()) {
    const auto found = bulks_.find(child);
    const Bulk part = found != bulks_.end() ? found->second : Bulk{0, child.is_value() ? 0U : 1U};
    bulk.depth = std::max(bulk.depth, part.depth + 1);
    bulk.degree =
        term.is(Kind::Multiply) ? bulk.degree + part.degree : std::max(bulk.degree, part.degree);
  }
  if (bulk.degree > kHighestDegree) throw GaveUp("a polynomial of degree over 1,000");
  if (bulk.depth < kDeepest) {
    bulks_.emplace(term, bulk);
    return ast;
  }
  Z3_ast name =
      keep(Z3_mk_const(z3_, Z3_mk_int_symbol(z3_, static_cast<int>(term.id())), sort_of(term)));
  definitions_.push_back(keep(Z3_mk_eq(z3_, name, ast)));
  return name;
}

Z3_ast Z3Terms::translate(Term term) {
  return fold(term, asts_, is_interpreted, [this](Term next) -> Z3_ast {
    context_.budget.poll(kStepsPerTerm);
    return next.is(Kind::Function) ? nullptr : bounded(next, keep(build(next)));
  });
}

Z3_ast Z3Terms::numeral(const Integer& value) {
  if (const auto small = to_int64(value)) return Z3_mk_int64(z3_, *small, int_);
  return Z3_mk_numeral(z3_, value.get_str().c_str(), int_);
}

Z3_ast Z3Terms::apply(Term function, std::span<const Z3_ast> arguments) {
  if (!functions_.contains(function)) {
    std::vector<Z3_sort> domain;
    for (Z3_ast argument : arguments) domain.push_back(Z3_get_sort(z3_, argument));
    Z3_func_decl symbol =
        Z3_mk_func_decl(z3_, Z3_mk_int_symbol(z3_, static_cast<int>(function.id())), domain.size(),
                        domain.data(), sort_of(function));
    keep(Z3_func_decl_to_ast(z3_, symbol));
    functions_.emplace(function, symbol);
  }
  return Z3_mk_app(z3_, functions_.at(function), arguments.size(), arguments.data());
}

Z3_ast Z3Terms::divide(Term term, Z3_ast dividend, Z3_ast divisor) {
  Z3_ast result = (term.is(Kind::Div) ? Z3_mk_div : Z3_mk_mod)(z3_, dividend, divisor);
  if (term[1].is_value() && term[1].integer() != 0) return result;
  keep(result);
  Z3_ast by_zero = keep(apply(context_.terms.by_zero(term.kind()), {&dividend, 1}));
  return Z3_mk_ite(z3_, keep(Z3_mk_eq(z3_, divisor, keep(numeral(0)))), by_zero, result);
}

Z3_ast Z3Terms::build(Term term) {
  if (is_opaque(term)) {
    return Z3_mk_const(z3_, Z3_mk_int_symbol(z3_, static_cast<int>(term.id())), sort_of(term));
  }
  std::vector<Z3_ast> of;
  for (const Term child : term.children()) of.push_back(asts_.at(child));
  switch (term.kind()) {
    case Kind::BoolValue:
      return term.is_true() ? Z3_mk_true(z3_) : Z3_mk_false(z3_);
    case Kind::IntValue:
      return numeral(term.integer());
    case Kind::Apply:
      return apply(term[0], std::span(of).subspan(1));
    case Kind::Not:
      return Z3_mk_not(z3_, of[0]);
    case Kind::And:
      return Z3_mk_and(z3_, of.size(), of.data());
    case Kind::Or:
      return Z3_mk_or(z3_, of.size(), of.data());
    case Kind::Ite:
      return Z3_mk_ite(z3_, of[0], of[1], of[2]);
    case Kind::Equal:
      return Z3_mk_eq(z3_, of[0], of[1]);
    case Kind::Distinct:
      return Z3_mk_distinct(z3_, of.size(), of.data());
    case Kind::Add:
      return Z3_mk_add(z3_, of.size(), of.data());
    case Kind::Multiply:
      return Z3_mk_mul(z3_, of.size(), of.data());
    case Kind::Div:
    case Kind::Mod:
      return divide(term, of[0], of[1]);
    case Kind::Abs: {
      Z3_ast negative = keep(Z3_mk_lt(z3_, of[0], keep(numeral(0))));
      return Z3_mk_ite(z3_, negative, keep(Z3_mk_unary_minus(z3_, of[0])), of[0]);
    }
    case Kind::LessEqual:
      return Z3_mk_le(z3_, of[0], of[1]);
    case Kind::Less:
      return Z3_mk_lt(z3_, of[0], of[1]);
    default:
      throw std::logic_error("not an arithmetic term");
  }
}

}  // namespace bobbin::arith
