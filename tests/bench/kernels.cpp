// Vector kernels beside their scalar twins.

#include "block_timing.h"
#include "report.h"
#include "support/scalar_kernels.h"

namespace footfall::bench {
namespace {

template <typename Kernel>
void noise_kernel(benchmark::State& state, Kernel kernel) {
  dsp::NoiseStream stream;
  time_blocks(state, [&](std::span<float> out) { kernel(stream, {1.0F}, out); });
}
BENCHMARK_CAPTURE(noise_kernel, vector, dsp::fill_white_noise);
BENCHMARK_CAPTURE(noise_kernel, scalar, test::scalar::fill_white_noise);

template <typename Kernel>
void collisions_kernel(benchmark::State& state, Kernel kernel) {
  dsp::Collisions collisions;
  collisions.keep = 0.98F;
  time_blocks(state, [&](std::span<float> out) { kernel(collisions, 0.04F, {1.0F}, out); });
}
BENCHMARK_CAPTURE(collisions_kernel, vector, dsp::render_collisions);
BENCHMARK_CAPTURE(collisions_kernel, scalar, test::scalar::render_collisions);

template <typename Kernel>
void modal_kernel(benchmark::State& state, Kernel kernel) {
  dsp::ModalBank bank{.count = 16};
  time_blocks(state, [&](std::span<float> out) { kernel(bank, {}, out); });
}
BENCHMARK_CAPTURE(modal_kernel, vector, dsp::ring_modes);
BENCHMARK_CAPTURE(modal_kernel, scalar, test::scalar::ring_modes);

void filter_kernel(benchmark::State& state, bool vector) {
  const dsp::Biquad biquad = dsp::matched_biquad({}, kTiming.sample_rate_hz);
  test::scalar::Cascade cascade{{biquad, biquad, biquad, biquad}};
  dsp::Filter filter;
  filter.design(cascade.biquads);
  time_blocks(state,
              [&](std::span<float> out) { vector ? filter.process(out) : cascade.process(out); });
}
BENCHMARK_CAPTURE(filter_kernel, vector, true);
BENCHMARK_CAPTURE(filter_kernel, scalar, false);

Row kernel_row(const std::string& work, const std::string& name) {
  return {work, "", beside(name + "/vector", name + "/scalar")};
}

const bool kKernelsTable =
    declare({Topic::kKernels,
             "Kernels",
             "The speed, where that of the kernel's scalar twin is 1, and the time of a block.",
             {kernel_row("Noise", "noise_kernel"), kernel_row("Collisions", "collisions_kernel"),
              kernel_row("16 modes", "modal_kernel"),
              kernel_row("A filter of four sections", "filter_kernel")}});

}  // namespace
}  // namespace footfall::bench
