// Improves a witness by bisection on objectives, one check for each bound.
#pragma once

#include <atomic>
#include <chrono>

#include "engine/check.h"

namespace bobbin {

// Replaces a model of the assertions by one in which the first Int objective is least, then the
// second, and so on. Returns what stopped it short of that, or nothing. The timeout counts from
// `start`.
std::string minimise(Context& context, Engine& engine, TermSpan assertions, TermSpan objectives,
                     Model& model, std::chrono::steady_clock::time_point start,
                     const std::atomic<bool>& interrupted);

}  // namespace bobbin
