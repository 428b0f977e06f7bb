#include "pattern/machine.h"

#include "base/hash.h"
#include "pattern/internal/call_sst.h"
#include "sst/streaming/one_way.h"
#include "sst/streaming/tidy.h"

namespace bobbin {

struct MachineCache {
  explicit MachineCache(Context& /*context*/) {}
  HashMap<std::pair<const StringFunction*, Word>, std::variant<Machine, GaveUp>> known;
};

namespace {

Machine build(Context& context, const StringFunction& function, WordView filler) {
  const auto* call = std::get_if<PatternCall>(&function.definition);
  Machine machine{std::make_shared<const Sst>(
      call != nullptr ? pattern::call_sst(context, *call, filler)
                      : tidy(context, std::get<Sst>(function.definition)))};
  if (std::optional<Transducer> transducer = as_one_way(context, *machine.sst)) {
    machine.one_way = std::make_shared<const Transducer>(std::move(*transducer));
  }
  return machine;
}

}  // namespace

Machine machine_of(Context& context, Term call) {
  Word filler;
  if (call.size() > 1) filler = call[1].is_value() ? call[1].word() : Word(1, hole_letter());
  auto& known = context.caches.machines->known;
  const std::pair key(&call.function(), filler);
  if (!known.contains(key)) {
    try {
      known.emplace(key, build(context, call.function(), filler));
    } catch (const GaveUp& failure) {
      known.emplace(key, failure);
    }
  }
  if (const auto* failure = std::get_if<GaveUp>(&known.at(key))) throw GaveUp(failure->what());
  return std::get<Machine>(known.at(key));
}

}  // namespace bobbin
