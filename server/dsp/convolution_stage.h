#pragma once

#include <span>
#include <vector>

#include "dsp/twisted_spectrum.h"

namespace footfall::dsp {

using ImpulseResponses = std::span<const std::vector<float>>;

/// Convolves one input with a stretch of up to eight responses, in partitions of one size.
///
/// It uses right-angle convolution (Crandall and Fagin, 1994): twisted by a quarter turn over its
/// length, a complex transform of N points gives all 2N samples of a real product, the first half
/// as its real part and the second as its imaginary part.
///
/// Long responses do not fit in the cache, and reading them is most of the cost. Late partitions
/// meet input that is already known, so each reading of those serves several rounds of output.
class ConvolutionStage {
 public:
  /// With partitions of one block it starts at tap 0 and answers at once. With longer ones it
  /// starts at tap `2 * partition_frames`, and spreads its work evenly over the blocks between.
  ConvolutionStage(ImpulseResponses responses, std::size_t block_frames,
                   std::size_t partition_frames, std::size_t end_tap);

  /// Adds to a block, whose every frame holds a sample for each response. Audio thread.
  void process(std::span<const float> in, std::span<Chunk> out) noexcept;

 private:
  static constexpr std::size_t kRoundsAReading = 4;

  void transform_input() noexcept;
  void multiply(std::size_t slice, std::size_t slices) noexcept;
  void multiply_ahead(std::size_t first, std::size_t count) noexcept;
  void transform_output() noexcept;

  std::size_t size_;
  std::size_t partitions_;
  std::size_t early_count_;
  std::vector<Complex> roots_;
  std::vector<Complex> twists_;
  std::vector<Bin> early_;  ///< For each bin, that of each early partition of the responses.
  std::vector<Bin> late_;
  std::array<std::vector<Bin>, kRoundsAReading> ahead_;  ///< The late ones' sums, by round.
  std::vector<Complex> history_;                         ///< For each bin, a ring of the input's.
  TwistedSpectrum spectrum_;
  std::vector<Bin> work_;
  std::vector<float> input_;
  std::vector<Chunk> output_;
  std::vector<Chunk> overlap_;
  std::size_t newest_ = 0;
  std::size_t round_ = 0;
  std::size_t position_ = 0;
};

}  // namespace footfall::dsp
