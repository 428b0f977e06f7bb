#include "procedures/straightline/comparison.h"

#include "automata/operations.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

constexpr std::size_t kMaxStreamStates = 20'000;
constexpr std::size_t kMaxTreeSize = 400;
constexpr std::size_t kMaxDomainStates = 200;

// A term's tree in postfix order, down to the terms that are read as they come.
struct Program {
  struct Operation {
    Term term;
    Definition definition;
  };
  std::vector<Operation> operations;
  Terms sources;
  bool functions = true;
};

std::optional<Program> program_of(Context& context, const Images& images, Term root,
                                  bool through_relations) {
  Program program;
  Terms stack{root};
  while (!stack.empty()) {
    if (program.operations.size() == kMaxTreeSize) return std::nullopt;
    const Term term = stack.back();
    stack.pop_back();
    Definition definition = definition_of(context, images, term);
    const auto* transduction = std::get_if<Transduction>(&definition);
    if (transduction != nullptr &&
        (transduction->function || (through_relations && images.contains(term)))) {
      program.functions &= transduction->function;
    } else if (!term.is(Kind::Concat)) {
      definition = Source{};
      if (!term.is_value()) program.sources.push_back(term);
    }
    for (const Term input : inputs_of(term, definition)) stack.push_back(input);
    program.operations.push_back({term, std::move(definition)});
  }
  std::ranges::reverse(program.operations);
  std::ranges::reverse(program.sources);
  return program;
}

Transducer source_stream(Context& context, const System& system, Term source, bool separated) {
  if (source.is_value()) return {{{{}, {{output_of(source.word())}}}}};
  auto& languages = *context.caches.languages;
  Language domain = Language::Any;
  for (const auto& [subject, language] : system.constraints) {
    if (subject != source || !languages.is_plain(language) ||
        languages[language].size() > kMaxDomainStates) {
      continue;
    }
    const Language both = languages.product(domain, language);
    if (languages[both].size() <= kMaxDomainStates) domain = both;
  }
  Transducer stream = identity_on(languages[domain]);
  if (!separated) return stream;
  return concatenation(context, stream, {{{{{Range::of(separator_letter()), 1}}, {}}, {{}, {{}}}}});
}

std::optional<Transducer> stream_of(Context& context, const System& system,
                                    const Program& program) {
  std::vector<Transducer> stack;
  for (const auto& [term, definition] : program.operations) {
    if (const auto* transduction = std::get_if<Transduction>(&definition)) {
      std::optional<Transducer> both =
          compose(context, stack.back(), *transduction->transducer, kMaxStreamStates);
      if (!both) return std::nullopt;
      stack.back() = std::move(*both);
    } else if (term.is(Kind::Concat)) {
      const auto first = stack.end() - std::ssize(term.children());
      for (auto part = first + 1; part != stack.end(); ++part) {
        *first = concatenation(context, std::move(*first), *part);
      }
      stack.erase(first + 1, stack.end());
    } else {
      stack.push_back(source_stream(context, system, term, program.sources.size() > 1));
    }
  }
  return std::move(stack.back());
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
    const auto left = program_of(context, system.images, sides.first, through_relations);
    const auto right = program_of(context, system.images, sides.second, through_relations);
    if (!left || !right || left->sources != right->sources || left->sources.empty()) continue;
    const std::optional<Transducer> a = stream_of(context, system, *left);
    const std::optional<Transducer> b = stream_of(context, system, *right);
    if (!a || !b) break;
    return Comparison{joined(context.terms, left->sources),
                      compare_outputs(context, *a, *b, wanted),
                      left->functions && right->functions};
  }
  return std::nullopt;
}

}  // namespace bobbin
