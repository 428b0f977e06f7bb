#include "procedures/straightline/slice.h"

#include "base/limits.h"
#include "rewrite/rewriter.h"
#include "sst/transducer_operations.h"

namespace bobbin {
namespace {

std::optional<int> small_constant(const Context& context, Term amount) {
  if (!amount.is_value() || amount.integer() < 0 ||
      amount.integer() > limit<"straight-line.unrolled-offset">(context)) {
    return std::nullopt;
  }
  return static_cast<int>(amount.integer().get_si());
}

bool reaches_the_end(Context& context, Term substring) {
  TermStore& terms = context.terms;
  const Term surplus = terms.minus(substring[2], terms.length(substring[0]));
  const auto never_negative = [&](Term amount) {
    const Term normal = rewrite(context, amount);
    return normal.is_value() && normal.integer() >= 0;
  };
  return never_negative(surplus) || never_negative(terms.plus(surplus, substring[1]));
}

// Every state may end the input.
class SliceBuilder {
 public:
  SliceBuilder() { last_ = new_state(); }

  void advance(const Output& output) {
    const StateId next = new_state();
    transducer_[std::exchange(last_, next)].moves.push_back({Range::alphabet(), next, output});
  }
  void repeat(const Output& output, Effect effect = Effect::None) {
    transducer_[last_].moves.push_back({Range::alphabet(), last_, output, effect});
  }
  // Starts a phase that may begin at any time, with a letter or not at all.
  void begin_phase() { phase_ = std::exchange(last_, new_state()); }
  Transducer finish() {
    if (phase_) {
      const auto moves = transducer_[*phase_ + 1].moves;
      auto& entry = transducer_[*phase_].moves;
      entry.insert(entry.end(), moves.begin(), moves.end());
    }
    return std::move(transducer_);
  }

 private:
  StateId new_state() {
    transducer_.states.push_back({{}, {Transducer::Exit{}}});
    return transducer_.size() - 1;
  }

  Transducer transducer_;
  StateId last_ = 0;
  std::optional<StateId> phase_;
};

}  // namespace

Transduction slice(Context& context, Term substring) {
  TermStore& terms = context.terms;
  const Output keep{Symbol::copy()};
  Terms conditions;
  const auto count_up_to = [&](Term total) {
    const Term counter = terms.variable(Sort::Int, "slice");
    conditions.push_back(terms.equal(counter, total));
    return context.caches.effects->count(counter);
  };

  SliceBuilder builder;
  const Term start = substring[1];
  if (const std::optional<int> skipped = small_constant(context, start)) {
    for (int i = 0; i < *skipped; ++i) builder.advance({});
  } else {
    // A start outside the word skips all of it.
    const Term length = terms.length(substring[0]);
    const Term inside =
        terms.all({terms.less_equal(terms.integer(0), start), terms.less_equal(start, length)});
    builder.repeat({}, count_up_to(terms.ite(inside, start, length)));
    builder.begin_phase();
  }
  if (reaches_the_end(context, substring)) {
    builder.repeat(keep);
  } else if (const std::optional<int> kept = small_constant(context, substring[2])) {
    for (int i = 0; i < *kept; ++i) builder.advance(keep);
    builder.repeat({});
  } else {
    builder.repeat(keep, count_up_to(terms.length(substring)));
    builder.advance({});
    builder.repeat({});
  }
  return {substring[0], std::make_shared<const Transducer>(tidy(context, builder.finish())),
          conditions.empty(), conditions.empty() ? Term() : terms.all(conditions)};
}

}  // namespace bobbin
