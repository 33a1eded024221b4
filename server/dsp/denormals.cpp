#include "dsp/denormals.h"

#if defined(__SSE__)
#include <xmmintrin.h>
#endif

namespace footfall::dsp {

#if defined(__SSE__)

FlushDenormals::FlushDenormals() noexcept : saved_mode_(_mm_getcsr()) {
  constexpr unsigned kFlushResultsAndInputs = 0x8040;
  _mm_setcsr(saved_mode_ | kFlushResultsAndInputs);
}

FlushDenormals::~FlushDenormals() { _mm_setcsr(saved_mode_); }

#elif defined(__aarch64__)

FlushDenormals::FlushDenormals() noexcept {
  constexpr std::uint64_t kFlushToZero = 1U << 24U;
  asm volatile("mrs %0, fpcr" : "=r"(saved_mode_));
  asm volatile("msr fpcr, %0" : : "r"(saved_mode_ | kFlushToZero));
}

FlushDenormals::~FlushDenormals() { asm volatile("msr fpcr, %0" : : "r"(saved_mode_)); }

#else

FlushDenormals::FlushDenormals() noexcept = default;
FlushDenormals::~FlushDenormals() = default;

#endif

}  // namespace footfall::dsp
