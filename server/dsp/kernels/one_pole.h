#pragma once

#include <span>

namespace footfall::dsp {

/// Replaces a whole block x by y[n] = `take` x[n] + `keep` y[n - 1], where `before` is the y that
/// came before the block. With both weights at 1, that is a running sum.
void run_one_pole(float take, float keep, float before, std::span<float> signal) noexcept;

}  // namespace footfall::dsp
