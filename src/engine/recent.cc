#include "engine/recent.h"

#include "engine/fresh_check.h"

namespace bobbin {
namespace {

// Tries the last two formulas, then twice as many each time that those have a model.
class Recent final : public Procedure {
 public:
  Recent(Context& context, Terms formulas) : context_(context), formulas_(std::move(formulas)) {}

  Result run() override {
    for (; count_ / 2 < formulas_.size(); count_ *= 2) {
      const TermSpan newest = TermSpan(formulas_).last(std::min(count_, formulas_.size()));
      if (!check_) check_.emplace(context_, newest);
      const Outcome outcome = check_->finish();
      check_.reset();
      if (const auto* unsat = std::get_if<Unsat>(&outcome))
        return Conflict{unsat->core.value_or(Terms(newest.begin(), newest.end()))};
    }
    return Declined{};
  }

 private:
  Context& context_;
  Terms formulas_;
  std::size_t count_ = 2;
  std::optional<FreshCheck> check_;
};

}  // namespace

std::unique_ptr<Procedure> make_recent(Context& context, Terms formulas) {
  return std::make_unique<Recent>(context, std::move(formulas));
}

}  // namespace bobbin
