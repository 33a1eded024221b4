#pragma once

#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace footfall::soundscape {

/// libsoxr, on interleaved frames. Not for the audio thread.
class Resampler {
 public:
  Resampler(double from_hz, double to_hz, int channels);

  /// Appends to `out` what is ready.
  void process(std::span<const float> in, std::vector<float>& out);
  /// Appends what is left, at the end of the input.
  void finish(std::vector<float>& out);

 private:
  void drain(const float* in, std::size_t frames, std::vector<float>& out);

  std::unique_ptr<soxr, void (*)(soxr*)> soxr_;
  std::size_t channels_;
};

}  // namespace footfall::soundscape
