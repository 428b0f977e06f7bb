// Watches the rewriter at work on random terms and on mutants of each rule's examples. Each step
// must keep the value under random models, and cvc5 must find no model that tells the two sides
// apart. Every rule must fire.
#include <fmt/format.h>

#include <map>

#include "evaluate/evaluator.h"
#include "fuzz/campaigns.h"
#include "fuzz/generator.h"
#include "fuzz/peer.h"
#include "fuzz/problem.h"
#include "rewrite/engine.h"
#include "rewrite/rewriter.h"
#include "smtlib/script.h"
#include "support/rule_examples.h"
#include "term/printer.h"

namespace bobbin::fuzz {
namespace {

constexpr int kModels = 24;

struct Step {
  std::string_view rule;
  Term before;
  Term after;
};

std::vector<Step> steps_of(Context& context, Term term) {
  std::vector<Step> steps;
  auto& engine = *context.caches.rewriter;
  engine.observer = [&](const rules::Rule& rule, Term before, Term after) {
    steps.push_back({rule.name, before, after});
  };
  const Term result = rewrite(context, term);
  engine.observer = nullptr;
  steps.push_back({"(all together)", term, result});
  return steps;
}

// The result must be free of the operators that the normal form leaves out.
bool is_normal(Term result) {
  constexpr rules::KindSet kExpanded =
      rules::on(Kind::Distinct, Kind::Less, Kind::Abs, Kind::At, Kind::IsDigit, Kind::StringLess,
                Kind::ReDiff, Kind::RePlus, Kind::ReOption);
  bool normal = true;
  visit_subterms({&result, 1}, [&](Term term) {
    const bool compares =
        term.is(Kind::LessEqual) || (term.is(Kind::Equal) && term[0].sort() == Sort::Int);
    normal = normal && !kExpanded.contains(term.kind()) && (!compares || term[1].is_value());
    return normal;
  });
  return normal;
}

// A rule's example with up to three subterms changed.
Term mutant(Context& context, Generator& generator, Random& random) {
  TermStore& terms = context.terms;
  const Script script = read_script(context, test::kDeclarations);
  generator.adopt(script.symbols);
  Term term = read_term(context, random.pick(test::kRuleExamples).term, script);
  for (int changes = random.between(0, 3); changes > 0; --changes) {
    Terms parents;
    visit_subterms({&term, 1}, [&](Term next) {
      const bool is_free = next.size() != 0 && !next.is(Kind::Exists) && !next.is(Kind::ReLoop) &&
                           !next.is(Kind::Apply);
      if (is_free) parents.push_back(next);
      return is_free;
    });
    if (parents.empty()) break;
    const Term parent = random.pick(parents);
    Terms children(parent.children().begin(), parent.children().end());
    Term& child = children[random.below(children.size())];
    const Term old = child;
    child = old.sort() == Sort::Int && random.one_in(2)
                ? terms.plus(old, terms.integer(random.one_in(2) ? 1 : -1))
                : generator.term(old.sort(), random.between(0, 2));
    // Many rules need a subterm twice, so half of the changes apply to all its occurrences.
    TermMap<Term> change{!old.is(Kind::IntValue) && random.one_in(2)
                             ? std::pair(old, child)
                             : std::pair(parent, terms.with_children(parent, children))};
    term = substitute(terms, term, change);
  }
  return term;
}

class RuleJudge {
 public:
  explicit RuleJudge(const Settings& settings) : settings_(settings), peer_(settings.peer) {
    for (const rules::Rule* rule : rules::all_rules()) fired_[rule->name] = 0;
  }

  void run_case(std::uint64_t index) {
    Random random = settings_.begin_case(index);
    Context context;
    seed_ = settings_.seed + index;
    Generator generator(context.terms, random,
                        static_cast<Theme>(random.one_in(2) ? 0 : random.below(kThemes)));
    const Sort sort = random.pick(std::array{Sort::Bool, Sort::Bool, Sort::Int, Sort::String});
    const Term term = random.one_in(2) ? mutant(context, generator, random)
                                       : generator.term(sort, random.between(2, 4));
    const std::vector<Step> steps = steps_of(context, term);
    if (!is_normal(steps.back().after) || context.statistics.entries().contains("rewrite.cycles")) {
      report({"(no normal form)", term, steps.back().after});
    }
    const Terms variables = variables_of({&term, 1});
    for (int round = 0; round < (variables.empty() ? 1 : kModels); ++round) {
      Model model;
      for (const Term variable : variables)
        model.variables[variable] = generator.value(variable.sort());
      if (const Step* step = broken_step(context, model, steps)) return report(*step);
    }
    for (const Step& step : steps) ask_peer(context, step);
  }

  int finish() {
    constexpr std::uint64_t kEnoughForAll = 5'000;
    for (const auto& [rule, count] : fired_) {
      fmt::print("{:28}{:>9}\n", rule, count);
      if (count == 0 && settings_.count >= kEnoughForAll) ++faults_;
    }
    fmt::print("cvc5 answered {} queries\n", peer_.answers());
    return faults_;
  }

 private:
  static const Step* broken_step(Context& context, const Model& model,
                                 const std::vector<Step>& steps) {
    constexpr Steps kPatience = 50'000;  // equality of regexes can be slow
    Evaluation evaluation(context, model);
    const Step* broken = nullptr;
    context.budget.within(kPatience, [&] {
      for (const Step& step : steps) {
        try {
          if (std::get<bool>(evaluation(context.terms.equal(step.before, step.after)))) continue;
        } catch (const GaveUp&) {
          continue;  // a quantifier that the evaluator cannot decide
        }
        broken = &step;
        return;
      }
    });
    return broken;
  }

  // Rare rules are always put to cvc5, and common ones ever more seldom.
  void ask_peer(Context& context, const Step& step) {
    const std::uint64_t count = fired_[step.rule]++;
    if (step.before.sort() == Sort::Regex || step.before.is_ground()) return;
    std::uint64_t& asked = asked_[step.rule];
    if (asked * asked * 200 > count * (1 + settings_.count / 1000)) return;
    ++asked;
    const Term differ = context.terms.negation(context.terms.equal(step.before, step.after));
    const std::optional<Model> model = peer_.witness(context, {&differ, 1});
    if (model && satisfies(context, *model, {&differ, 1})) report(step);
  }

  void report(const Step& step) {
    ++faults_;
    fmt::print("; seed {}, rule {}\n  {}\n  {}\n", seed_, step.rule, to_string(step.before),
               to_string(step.after));
  }

  const Settings& settings_;
  Peer peer_;
  std::uint64_t seed_ = 0;
  int faults_ = 0;
  std::map<std::string_view, std::uint64_t> fired_;
  std::map<std::string_view, std::uint64_t> asked_;
};

}  // namespace

int check_rules(const Settings& settings) {
  RuleJudge judge(settings);
  for (std::uint64_t index = 0; index < settings.count; ++index) judge.run_case(index);
  return judge.finish();
}

}  // namespace bobbin::fuzz
