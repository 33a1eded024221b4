#include "dsp/convolution_stage.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace footfall::dsp {
namespace {

std::vector<Complex> turns(std::size_t count, double step_rad) {
  std::vector<Complex> values(count);
  for (std::size_t k = 0; k < count; ++k) values[k] = Complex(std::polar(1.0, step_rad * k));
  return values;
}

}  // namespace

ConvolutionStage::ConvolutionStage(ImpulseResponses responses, std::size_t block_frames,
                                   std::size_t partition_frames, std::size_t end_tap)
    : size_(partition_frames),
      roots_(turns(size_ / 2, -2.0 * std::numbers::pi / size_)),
      twists_(turns(size_, 0.5 * std::numbers::pi / size_)),
      spectrum_(size_),
      work_(size_),
      input_(size_),
      output_(size_),
      overlap_(size_) {
  const std::size_t first_tap = size_ == block_frames ? 0 : 2 * size_;
  partitions_ = (end_tap - first_tap + size_ - 1) / size_;
  history_.resize(partitions_ * size_);
  early_count_ = std::min(partitions_, kRoundsAReading - 1);
  const std::size_t late_count = partitions_ - early_count_;
  early_.resize(early_count_ * size_);
  late_.resize(late_count * size_);
  ahead_.fill(std::vector<Bin>(size_));
  for (std::size_t partition = 0; partition < partitions_; ++partition) {
    const std::size_t start = first_tap + partition * size_;
    for (std::size_t channel = 0; channel < responses.size(); ++channel) {
      const std::vector<float>& taps = responses[channel];
      for (std::size_t tap = start; tap < std::min(start + size_, taps.size()); ++tap) {
        const Complex twisted = twists_[tap - start] * (taps[tap] / size_);
        work_[tap - start].real[channel] = twisted.real();
        work_[tap - start].imaginary[channel] = twisted.imag();
      }
    }
    forward_fft(work_, roots_);
    for (std::size_t k = 0; k < size_; ++k) {
      Bin& bin = partition < early_count_ ? early_[k * early_count_ + partition]
                                          : late_[k * late_count + partition - early_count_];
      bin = std::exchange(work_[k], {});
    }
  }
}

void ConvolutionStage::transform_input() noexcept {
  spectrum_.take(input_, roots_);
  newest_ = (newest_ + partitions_ - 1) % partitions_;
  round_ = (round_ + 1) % kRoundsAReading;
}

void ConvolutionStage::multiply(std::size_t slice, std::size_t slices) noexcept {
  const std::size_t first = size_ * slice / slices;
  const std::size_t count = size_ * (slice + 1) / slices - first;
  for (std::size_t k = first; k < first + count; ++k) {
    history_[k * partitions_ + newest_] = spectrum_[k];
  }
  // The bins take turns, so that every round bears the same load.
  const std::size_t due = count * round_ / kRoundsAReading;
  if (!late_.empty()) multiply_ahead(first + due, count * (round_ + 1) / kRoundsAReading - due);
  sum_products(std::span(history_).subspan(first * partitions_, count * partitions_), newest_,
               std::span(early_).subspan(first * early_count_, count * early_count_),
               std::span(ahead_[round_]).subspan(first, count),
               std::span(work_).subspan(first, count));
}

void ConvolutionStage::multiply_ahead(std::size_t first, std::size_t count) noexcept {
  const std::size_t late_count = partitions_ - early_count_;
  for (std::size_t later = 0; later < kRoundsAReading; ++later) {
    sum_products(std::span(history_).subspan(first * partitions_, count * partitions_),
                 (newest_ + early_count_ - later) % partitions_,
                 std::span(late_).subspan(first * late_count, count * late_count), {},
                 std::span(ahead_[(round_ + later) % kRoundsAReading]).subspan(first, count));
  }
}

void ConvolutionStage::transform_output() noexcept {
  inverse_fft(work_, roots_);
  untwist(work_, twists_, output_, overlap_);
}

void ConvolutionStage::process(std::span<const float> in, std::span<Chunk> out) noexcept {
  const std::size_t blocks = size_ / in.size();
  const std::size_t phase = position_ / in.size();
  // The partition just completed is transformed before this block starts to overwrite it.
  if (blocks > 1 && phase == 0) transform_input();
  std::copy(in.begin(), in.end(), input_.begin() + position_);
  if (blocks == 1) {
    transform_input();
    multiply(0, 1);
    transform_output();
  }

  for (std::size_t frame = 0; frame < out.size(); ++frame) {
    const Chunk samples = output_[position_ + frame];
#pragma GCC unroll 8
    for (int channel = 0; channel < kSpectrumChannels; ++channel) {
      out[frame][channel] += samples[channel];
    }
  }
  position_ = (position_ + in.size()) % size_;

  if (phase == 0) return;
  if (phase + 1 < blocks) {
    multiply(phase - 1, blocks - 2);
  } else {
    transform_output();
  }
}

}  // namespace footfall::dsp
