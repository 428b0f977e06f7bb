#include "procedures/order/distinct.h"

#include <algorithm>
#include <tuple>

#include "automata/enumerate.h"
#include "base/graph.h"
#include "term/traversal.h"
#include "theory/atoms.h"
#include "theory/regular_atoms.h"

namespace bobbin {
namespace {

bool is_plain(Term term) { return term.is_value() || term.is(Kind::Variable); }

// The members of a `distinct` that have the same values to choose from.
struct Group {
  Term member;  // one of them
  std::size_t size = 0;
};

class Distinct : public Procedure {
 public:
  Distinct(Context& context, TermSpan goal) : context_(context), goal_(goal.begin(), goal.end()) {}

  Result run() override {
    domains_ = domains_of(context_, goal_);
    Model model;
    Terms all;
    for (const Term formula : goal_) {
      const Term atom = atom_of(formula);
      if (formula.is(Kind::Distinct) && !match(atom.children(), model)) {
        if (std::ranges::all_of(atom.children(), is_plain)) return Conflict{goal_};
        return Declined{};
      }
      if (formula.is(Kind::Distinct) || (atom != formula && atom.is(Kind::Equal)))
        all.insert(all.end(), atom.children().begin(), atom.children().end());
    }
    match(all, model);  // if there are values enough, all disequalities hold at once
    for (const auto& [variable, domain] : domains_) {
      if (model.variables.contains(variable)) continue;
      const Terms values = first_values(variable, 1);
      if (!values.empty()) model.variables[variable] = value_of(values[0]);
    }
    return Candidate{std::move(model)};
  }

 private:
  static Value value_of(Term literal) {
    return literal.sort() == Sort::Int ? Value(literal.integer()) : Value(literal.word());
  }

  // Fewer only if there are no more.
  Terms first_values(Term member, std::size_t count) {
    if (member.is_value()) return {member};
    const Domain& domain = domains_[member];
    Terms values;
    if (member.sort() == Sort::Int) {
      Integer next = domain.low.value_or(domain.high ? Integer(*domain.high + 1 - count) : 0);
      for (; values.size() < count && (!domain.high || next <= *domain.high); ++next)
        values.push_back(context_.terms.integer(next));
    } else {
      const Enumeration found = enumerate_words(context_, language_of(context_, domain), count, {});
      if (found.words.size() < count && !found.complete) throw GaveUp("");
      for (const Word& word : found.words) values.push_back(context_.terms.string(word));
    }
    context_.budget.poll(values.size());
    return values;
  }

  // Of a term such as (str.++ "id-" x) it takes x, which makes a likely candidate.
  bool match(TermSpan terms, Model& model) {
    Numbering<Term> members;
    for (const Term term : terms) {
      for (const Term member : is_plain(term) ? Terms{term} : variables_of({&term, 1})) {
        if (member.sort() != Sort::Bool) members.number(member);
      }
    }
    const std::optional<Terms> values = representatives(members.keys());
    for (std::uint32_t i = 0; values && i < members.size(); ++i) {
      if (!members[i].is_value()) model.variables[members[i]] = value_of((*values)[i]);
    }
    return values.has_value();
  }

  // Each group starts with as many values as it has members, and then gets twice as many.
  std::optional<Terms> representatives(const Terms& members) {
    std::vector<Group> groups;
    std::vector<std::uint32_t> group_of;
    std::map<std::tuple<Sort, Terms, std::optional<Integer>, std::optional<Integer>>, std::uint32_t>
        numbers;
    for (const Term member : members) {
      context_.budget.poll(4);
      const Domain domain = member.is_value() ? Domain{{member}} : domains_[member];
      const auto [entry, is_new] = numbers.try_emplace(
          {member.sort(), domain.regexes, domain.low, domain.high}, groups.size());
      if (is_new) groups.push_back({member});
      ++groups[group_of.emplace_back(entry->second)].size;
    }
    for (std::size_t factor = 1;; factor *= 2) {
      Numbering<Term> values;
      std::vector<std::vector<std::uint32_t>> lists;
      bool has_more = false;
      for (const auto [member, size] : groups) {
        std::vector<std::uint32_t>& list = lists.emplace_back();
        for (const Term value : first_values(member, std::min(factor * size, members.size())))
          list.push_back(values.number(value));
        has_more = has_more || (list.size() == factor * size && list.size() < members.size());
      }
      if (const auto chosen = distinct_representatives(context_.budget, lists, group_of)) {
        Terms result;
        for (const std::uint32_t value : *chosen) result.push_back(values[value]);
        return result;
      }
      if (!has_more) return std::nullopt;
    }
  }

  Context& context_;
  Terms goal_;
  std::map<Term, Domain> domains_;
};

}  // namespace

std::unique_ptr<Procedure> make_distinct(Context& context, TermSpan goal) {
  if (std::ranges::none_of(goal, [](Term formula) { return formula.is(Kind::Distinct); }))
    return nullptr;
  return std::make_unique<Distinct>(context, goal);
}

}  // namespace bobbin
