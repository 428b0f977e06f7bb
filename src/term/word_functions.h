// The theory's functions on known words and integers. Each takes linear time.
#pragma once

#include "base/budget.h"
#include "base/integer.h"
#include "base/word.h"

namespace bobbin::words {

inline constexpr std::size_t kNowhere = WordView::npos;

// Call before building a word. Throws GaveUp if no machine could hold it, Stopped if this one
// cannot.
void reserve_letters(Budget& budget, const Integer& length);

// The first occurrence of `pattern` that starts at `from` or later, or kNowhere.
std::size_t find(WordView text, WordView pattern, std::size_t from = 0);
inline bool contains(WordView text, WordView pattern) { return find(text, pattern) != kNowhere; }

WordView substr(WordView text, const Integer& start, const Integer& count);
Integer index_of(WordView text, WordView pattern, const Integer& from);
Word replace(WordView text, WordView pattern, WordView replacement);
Word replace_all(Budget& budget, WordView text, WordView pattern, WordView replacement);
Word reversed(WordView text);
Word to_lower(WordView text);
Word to_upper(WordView text);

inline bool is_digit(Letter letter) { return letter >= '0' && letter <= '9'; }
Integer to_int(WordView text);
Word from_int(const Integer& value);
Integer to_code(WordView text);
Word from_code(const Integer& code);

// Euclidean division: the remainder is never negative. The divisor must not be zero.
Integer quotient(const Integer& dividend, const Integer& divisor);
Integer remainder(const Integer& dividend, const Integer& divisor);

}  // namespace bobbin::words
