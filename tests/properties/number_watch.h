#pragma once

#include <cfenv>

#include "dsp/denormals.h"

namespace footfall::test {

/// Voices and the limiter throw away what is not finite, so their output cannot show that a model
/// has blown up. The processor's own flags do, wherever in the calculation it happened.
class NumberWatch {
 public:
  NumberWatch() { std::feclearexcept(FE_ALL_EXCEPT); }

  [[nodiscard]] bool saw_overflow_or_nan() const {
    return std::fetestexcept(FE_OVERFLOW | FE_INVALID) != 0;
  }

 private:
  dsp::FlushDenormals flush_;  ///< As on the audio thread.
};

}  // namespace footfall::test
