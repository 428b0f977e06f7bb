#include "fuzz/transducer.h"

#include <fmt/format.h>

#include <algorithm>

namespace bobbin::fuzz {
namespace {

Range random_range(Random& random, WordView alphabet) {
  const Letter a = random.pick(alphabet);
  const Letter b = random.one_in(3) ? random.pick(alphabet) : a;
  return random.one_in(5) ? Range::alphabet() : Range{std::min(a, b), std::max(a, b)};
}

Relation::Rule random_rule(Random& random, WordView alphabet) {
  Relation::Rule rule;
  if (!random.one_in(6)) rule.input = random_range(random, alphabet);
  if (rule.input && random.one_in(2)) {
    const Letter shift = rule.input->high < max_letter() && random.one_in(3) ? 1 : 0;
    rule.output = Range{rule.input->low + shift, rule.input->high + shift};
    rule.copies = true;
  } else if (!random.one_in(3)) {
    rule.output = random_range(random, alphabet);
  }
  return rule;
}

std::optional<Word> random_run(Random& random, const Relation& relation, WordView input) {
  Word output;
  std::uint32_t state = relation.start;
  for (std::size_t tries = 20 * (1 + input.size()); tries > 0; --tries) {
    if (input.empty() && relation.accepting[state]) return output;
    const Relation::Rule rule = random.pick(relation.rules);
    if (rule.from != state) continue;
    if (rule.input && (input.empty() || !rule.input->contains(input[0]))) continue;
    if (rule.output && rule.input && rule.copies) {
      output += static_cast<Letter>(rule.output->low + input[0] - rule.input->low);
    } else if (rule.output) {
      output += random.one_in(2) ? rule.output->low : rule.output->high;
    }
    if (rule.input) input.remove_prefix(1);
    state = rule.to;
  }
  return std::nullopt;
}

std::string function_of(const Relation& relation, std::size_t state) {
  return state == relation.start ? relation.name : fmt::format("{}.{}", relation.name, state);
}

std::string clause_of(const Relation& relation, const Relation::Rule& rule) {
  std::string conditions;
  const auto rest_of = [&](const std::string& track, const std::optional<Range>& range) {
    if (!range) return track;
    conditions += fmt::format(R"((distinct {0} "") (<= {1} (str.head {0}) {2}) )", track,
                              std::uint32_t{range->low}, std::uint32_t{range->high});
    return "(str.tail " + track + ")";
  };
  const std::string input = rest_of("in", rule.input);
  const std::string output = rest_of("out", rule.output);
  if (rule.copies && rule.input && rule.output) {
    conditions += fmt::format("(= (str.head out) (+ (str.head in) {})) ",
                              std::uint32_t{rule.output->low - rule.input->low});
  }
  return fmt::format("(and {}({} {} {}))", conditions, function_of(relation, rule.to), input,
                     output);
}

}  // namespace

Relation random_relation(Random& random, WordView alphabet, std::string name) {
  Relation relation{std::move(name)};
  const auto states = static_cast<std::uint32_t>(random.between(1, 3));
  for (std::uint32_t state = 0; state < states; ++state) {
    relation.accepting.push_back(!random.one_in(4));
    for (int count = random.between(2, 4); count > 0; --count) {
      Relation::Rule& rule = relation.rules.emplace_back(random_rule(random, alphabet));
      rule.from = state;
      rule.to = random.below(states);
    }
  }
  return relation;
}

std::optional<Word> random_image(Random& random, const Relation& relation, WordView input) {
  std::optional<Word> image;
  for (int run = 0; run < 4 && !image; ++run) image = random_run(random, relation, input);
  return image;
}

std::string definition_of(const Relation& relation) {
  std::string signatures;
  std::string bodies;
  for (std::size_t state = 0; state < relation.accepting.size(); ++state) {
    signatures += "(" + function_of(relation, state) + " ((in String) (out String)) Bool)";
    bodies += relation.accepting[state] ? "\n  (or (and (= in \"\") (= out \"\"))" : "\n  (or";
    for (const Relation::Rule& rule : relation.rules) {
      if (rule.from == state) bodies += "\n    " + clause_of(relation, rule);
    }
    bodies += ")";
  }
  return "(define-funs-rec (" + signatures + ") (" + bodies + "))\n";
}

}  // namespace bobbin::fuzz
