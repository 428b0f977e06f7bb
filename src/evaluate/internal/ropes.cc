#include "evaluate/internal/ropes.h"

#include <algorithm>

#include "base/hash.h"
#include "base/limits.h"
#include "evaluate/internal/plain_regexes.h"
#include "term/word_functions.h"

namespace bobbin {
namespace {

// The first part ends up on top.
void push_parts(std::vector<Rope*>& stack, const Rope& rope) {
  stack.insert(stack.end(), rope.parts.rbegin(), rope.parts.rend());
}

Rope& pop(std::vector<Rope*>& stack) {
  Rope& top = *stack.back();
  stack.pop_back();
  return top;
}

}  // namespace

Rope& Ropes::leaf(WordView letters) {
  return nodes_.emplace_back(Rope{.length = letters.size(), .letters = letters});
}

Rope& Ropes::join(std::vector<Rope*> parts) {
  std::erase_if(parts, [](const Rope* part) { return part->length == 0; });
  if (parts.size() <= 1) return parts.empty() ? leaf({}) : *parts[0];
  Rope& whole = nodes_.emplace_back(Rope{.parts = std::move(parts)});
  for (const Rope* part : whole.parts) whole.length += part->length;
  return whole;
}

Rope& Ropes::slice(Rope& whole, const Integer& start, const Integer& count) {
  if (start < 0 || count <= 0) return leaf({});
  const Integer end = start + count;
  std::vector<Rope*> pieces;
  std::vector<Rope*> stack{&whole};
  for (Integer position = 0; !stack.empty() && position < end;) {
    context_.budget.poll();
    Rope& next = pop(stack);
    const Integer from = std::max(start, position);
    const Integer inside = std::min<Integer>(end, position + next.length) - from;
    if (inside == next.length) {
      pieces.push_back(&next);
    } else if (next.parts.empty()) {
      pieces.push_back(&leaf(words::substr(next.letters, from - position, inside)));
    } else if (inside > 0) {
      push_parts(stack, next);
      continue;
    }
    position += next.length;
  }
  return join(std::move(pieces));
}

WordView Ropes::spell(Rope& whole) {
  constexpr int kWorthCopying = 256;  // letters of a node that is walked only once
  if (whole.parts.empty()) return whole.letters;
  words::reserve_letters(context_.budget, whole.length);
  Word word;
  word.reserve(whole.length.get_ui());
  HashMap<const Rope*, std::size_t> written_at;
  for (std::vector<Rope*> stack{&whole}; !stack.empty();) {
    const Rope& next = pop(stack);
    const std::size_t before = word.size();
    if (next.length > kWorthCopying && !written_at.try_emplace(&next, before).second) {
      word.append(word, written_at.at(&next), next.length.get_ui());
    } else {
      word += next.letters;
      push_parts(stack, next);
    }
    context_.budget.poll(1 + (word.size() - before) / 64);
  }
  whole.parts.clear();
  whole.letters = whole.storage = std::move(word);
  return whole.letters;
}

Term Ropes::to_term(Rope& whole) {
  HashMap<const Rope*, Term> made;
  for (std::vector<Rope*> stack{&whole}; !stack.empty();) {
    const Rope& top = *stack.back();
    context_.budget.poll(1 + top.parts.size());
    Terms parts;
    for (Rope* part : top.parts) {
      made.contains(part) ? parts.push_back(made.at(part)) : stack.push_back(part);
    }
    if (parts.size() < top.parts.size()) continue;
    made[&top] = parts.empty() ? context_.terms.string(top.letters) : context_.terms.concat(parts);
    stack.pop_back();
  }
  return made.at(&whole);
}

// Opens the longer of the two first parts, until both are one node or both are letters.
std::optional<bool> Ropes::equal(Rope& left, Rope& right) {
  if (left.length != right.length) return false;
  std::vector<Rope*> one{&left};
  std::vector<Rope*> other{&right};
  for (std::size_t visits = 0; !one.empty() && !other.empty(); ++visits) {
    if (visits == limit<"witness.visits">(context_)) return std::nullopt;
    context_.budget.poll();
    const auto urgency = [](const Rope* rope) {
      return std::pair(!rope->parts.empty(), rope->length);
    };
    if (urgency(one.back()) < urgency(other.back())) std::swap(one, other);
    const Rope& longer = pop(one);
    if (&longer == other.back()) {
      other.pop_back();
    } else if (!longer.parts.empty()) {
      push_parts(one, longer);
    } else {
      const WordView shorter = pop(other).letters;
      context_.budget.poll(shorter.size() / 32);
      if (!longer.letters.starts_with(shorter)) return false;
      if (longer.length > shorter.size())
        one.push_back(&leaf(longer.letters.substr(shorter.size())));
    }
  }
  return true;
}

std::optional<bool> Ropes::matches(Term regex, Rope& whole) {
  using State = PlainRegexes::Id;
  struct Visit {
    const Rope* rope;
    State entered_in;
    std::size_t parts_read = 0;
  };
  PlainRegexes regexes(context_.budget);
  State state = regexes.read(regex);
  if (regexes.is_clipped()) return std::nullopt;
  HashMap<std::pair<const Rope*, State>, State> left_in;
  for (std::vector<Visit> stack{{&whole, state}}; !stack.empty();) {
    if (left_in.size() == limit<"witness.visits">(context_)) return std::nullopt;
    context_.budget.poll();
    Visit& visit = stack.back();
    if (visit.parts_read == visit.rope->parts.size()) {
      for (const Letter letter : visit.rope->letters) state = regexes.derive(state, letter);
      left_in[{visit.rope, visit.entered_in}] = state;
      stack.pop_back();
      continue;
    }
    const Rope* part = visit.rope->parts[visit.parts_read++];
    if (const auto known = left_in.find({part, state}); known != left_in.end()) {
      state = known->second;
    } else {
      stack.push_back({part, state});
    }
  }
  return regexes.nullable(state);
}

}  // namespace bobbin
