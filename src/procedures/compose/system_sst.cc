#include "procedures/compose/system_sst.h"

#include "automata/regex.h"
#include "pattern/machine.h"
#include "sst/streaming/composition.h"
#include "sst/streaming/functional.h"
#include "sst/streaming/picture.h"
#include "sst/transducer_builders.h"

namespace bobbin::composing {
namespace {

Transducer transducer_for(Context& context, Term call) {
  if (call.is(Kind::ToLower)) return lower_case_transducer();
  if (call.is(Kind::ToUpper)) return upper_case_transducer();
  const bool first_only = call.is(Kind::Replace) || call.is(Kind::ReplaceRe);
  const Matches matches = first_only ? Matches::First : Matches::All;
  if (call[1].sort() == Sort::String) {
    return replace_transducer(context, call[1].word(), call[2].word(), matches);
  }
  return replace_regex_transducer(context, regex_automaton(context, call[1]), call[2].word(),
                                  matches);
}

Sst function_sst(Context& context, Term call) {
  if (call.is(Kind::Reverse)) return reverse_sst();
  if (call.is(Kind::Transduce)) return determinised(context, *machine_of(context, call).sst);
  return lifted_sst(context, transducer_for(context, call));
}

// Appends the value of `slot` to those of the slots before it.
Sst definition_sst(Context& context, const SlotProgram& program, Slot slot) {
  const Term term = program.strings[slot];
  if (term.is_value() || term.is(Kind::Concat)) {
    std::vector<Part> parts;
    for (const Term part : term.is_value() ? TermSpan(&term, 1) : term.children()) {
      parts.push_back(part.is_value() ? Part(part.word()) : Part(program.slots.at(part)));
    }
    return concatenation_sst(context, slot, parts);
  }
  return application_sst(context, slot, program.slots.at(term[0]), function_sst(context, term));
}

// Copies the slots below `end`, and checks the regexes of those from `begin` on.
Sst regex_sst(Context& context, const SlotProgram& program, Slot begin, Slot end) {
  std::map<Slot, Sst> languages;
  for (Slot slot = begin; slot < end; ++slot) {
    if (!program.regexes.contains(slot)) continue;
    const Terms& regexes = program.regexes.at(slot);
    const Term all = regexes.size() == 1 ? regexes[0] : context.terms.make(Kind::ReInter, regexes);
    languages[slot] = membership_sst(context, regex_automaton(context, all));
  }
  return restriction_sst(context, end, languages);
}

}  // namespace

// Each regex is checked as soon as its string exists, so later steps see fewer inputs.
Sst system_sst(Context& context, const SlotProgram& program) {
  const Statistics::Timer timer(context.statistics, "compose.seconds");
  Sst system = regex_sst(context, program, 0, program.sources);
  dump_dot(context, "sources", system);
  const auto append = [&](const std::string& name, const Sst& step) {
    dump_dot(context, name, step);
    system = compose(context, system, step);
  };
  for (Slot slot = program.sources; slot < program.size() && system.size() != 0; ++slot) {
    append("definition-" + std::to_string(slot), definition_sst(context, program, slot));
    if (program.regexes.contains(slot)) {
      append("regex-" + std::to_string(slot), regex_sst(context, program, slot, slot + 1));
    }
  }
  dump_dot(context, "system", system);
  context.statistics.keep_largest("compose.sst_states", system.size());
  context.statistics.keep_largest("compose.sst_registers", register_count(system));
  return system;
}

}  // namespace bobbin::composing
