#include "procedures/straightline/comparison.h"

#include "automata/operations.h"
#include "base/limits.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

// A term's tree in postfix order, down to the terms that are read as they come.
struct Postfix {
  struct Operation {
    Term term;
    Definition definition;
  };
  std::vector<Operation> operations;
  Terms sources;
  bool functions = true;
};

std::optional<Postfix> postfix_of(Context& context, const Images& images, Term root,
                                  bool through_relations) {
  Postfix postfix;
  Terms stack{root};
  while (!stack.empty()) {
    if (postfix.operations.size() == limit<"straight-line.compared-terms">(context))
      return std::nullopt;
    const Term term = stack.back();
    stack.pop_back();
    Definition definition = definition_of(context, images, term);
    const auto* transduction = std::get_if<Transduction>(&definition);
    if (transduction != nullptr &&
        (transduction->function || (through_relations && images.contains(term)))) {
      postfix.functions &= transduction->function;
    } else if (!term.is(Kind::Concat)) {
      definition = Source{};
      if (!term.is_value()) postfix.sources.push_back(term);
    }
    for (const Term input : inputs_of(term, definition)) stack.push_back(input);
    postfix.operations.push_back({term, std::move(definition)});
  }
  std::ranges::reverse(postfix.operations);
  std::ranges::reverse(postfix.sources);
  return postfix;
}

Transducer source_stream(Context& context, const System& system, Term source, bool separated) {
  if (source.is_value()) return {{{{}, {{output_of(source.word())}}}}};
  auto& languages = *context.caches.languages;
  const std::size_t most = limit<"straight-line.domain-states">(context);
  Language domain = Language::Any;
  for (const auto& [subject, language] : system.constraints) {
    if (subject != source || !languages.is_plain(language) || languages[language].size() > most) {
      continue;
    }
    const Language both = languages.product(domain, language);
    if (languages[both].size() <= most) domain = both;
  }
  Transducer stream = identity_on(languages[domain]);
  if (!separated) return stream;
  return concatenation(context, stream, {{{{{Range::of(separator_letter()), 1}}, {}}, {{}, {{}}}}});
}

std::optional<Transducer> stream_of(Context& context, const System& system, const Postfix& postfix,
                                    const Terms& sources) {
  auto unread = sources.begin();
  const auto skip_to = [&](Terms::const_iterator end) {
    Transducer skipped{{{{}, {{}}}}};
    for (; unread != end; ++unread)
      skipped =
          concatenation(context, std::move(skipped), source_stream(context, system, *unread, true));
    for (Transducer::State& state : skipped.states) {
      for (Transducer::Move& move : state.moves) move.output.clear();
    }
    return skipped;
  };
  std::vector<Transducer> stack;
  for (const auto& [term, definition] : postfix.operations) {
    if (const auto* transduction = std::get_if<Transduction>(&definition)) {
      std::optional<Transducer> both = compose(context, stack.back(), *transduction->transducer,
                                               limit<"straight-line.compared-states">(context));
      if (!both) return std::nullopt;
      stack.back() = std::move(*both);
    } else if (term.is(Kind::Concat)) {
      const auto first = stack.end() - std::ssize(term.children());
      for (auto part = first + 1; part != stack.end(); ++part) {
        *first = concatenation(context, std::move(*first), *part);
      }
      stack.erase(first + 1, stack.end());
    } else {
      stack.push_back(source_stream(context, system, term, sources.size() > 1));
      if (term.is_value()) continue;
      if (*unread != term)
        stack.back() =
            concatenation(context, skip_to(std::find(unread, sources.end(), term)), stack.back());
      ++unread;
    }
  }
  if (unread == sources.end()) return std::move(stack.back());
  return concatenation(context, std::move(stack.back()), skip_to(sources.end()));
}

// Sources that both sides can read in their own order, passing over the other's. Empty unless they
// are the same, or both sides end in one function, which may erase those that differ.
Terms common_sources(const Postfix& left, const Postfix& right) {
  if (left.sources == right.sources) return left.sources;
  const auto function_of = [](const Postfix& side) {
    const Term term = side.operations.back().term;
    return std::holds_alternative<Transduction>(side.operations.back().definition) ? term.kind()
                                                                                   : Kind::Variable;
  };
  if (function_of(left) == Kind::Variable || function_of(left) != function_of(right) ||
      !left.functions || !right.functions)
    return {};
  Terms merged;
  auto next = right.sources.begin();
  for (const Term source : left.sources) {
    if (const auto same = std::find(next, right.sources.end(), source);
        same != right.sources.end()) {
      merged.insert(merged.end(), next, same);
      next = same + 1;
    }
    merged.push_back(source);
  }
  merged.insert(merged.end(), next, right.sources.end());
  return merged;
}

Term joined(TermStore& terms, const Terms& sources) {
  if (sources.size() == 1) return sources[0];
  Terms parts;
  for (const Term source : sources) {
    parts.insert(parts.end(), {source, terms.string(Word(1, separator_letter()))});
  }
  return terms.concat(parts);
}

}  // namespace

std::optional<Comparison> compare_terms(Context& context, const System& system, TermPair sides,
                                        Outputs wanted) {
  for (const bool through_relations : {false, true}) {
    const auto left = postfix_of(context, system.images, sides.first, through_relations);
    const auto right = postfix_of(context, system.images, sides.second, through_relations);
    if (!left || !right) continue;
    const Terms sources = common_sources(*left, *right);
    if (sources.empty()) continue;
    const std::optional<Transducer> a = stream_of(context, system, *left, sources);
    const std::optional<Transducer> b = stream_of(context, system, *right, sources);
    if (!a || !b) break;
    return Comparison{joined(context.terms, sources), compare_outputs(context, *a, *b, wanted),
                      left->functions && right->functions};
  }
  return std::nullopt;
}

}  // namespace bobbin
