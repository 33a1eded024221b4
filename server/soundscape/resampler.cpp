#include "soundscape/resampler.h"

#include <soxr.h>

#include "protocol/input_error.h"

namespace footfall::soundscape {

Resampler::Resampler(double from_hz, double to_hz, int channels)
    : soxr_(nullptr, soxr_delete), channels_(channels) {
  if (from_hz == to_hz) return;
  soxr_error_t error = nullptr;
  soxr_.reset(soxr_create(from_hz, to_hz, channels, &error, nullptr, nullptr, nullptr));
  if (error != nullptr) throw InputError(std::string("cannot resample: ") + error);
}

void Resampler::drain(const float* in, std::size_t frames, std::vector<float>& out) {
  constexpr std::size_t kRunFrames = 4096;
  for (std::size_t made = kRunFrames; frames > 0 || made == kRunFrames;) {
    const std::size_t before = out.size();
    out.resize(before + kRunFrames * channels_);
    std::size_t taken = 0;
    const soxr_error_t error =
        soxr_process(soxr_.get(), in, frames, &taken, &out[before], kRunFrames, &made);
    out.resize(before + made * channels_);
    if (error != nullptr) return;
    frames -= taken;
    if (in != nullptr) in += taken * channels_;
  }
}

void Resampler::process(std::span<const float> in, std::vector<float>& out) {
  if (!soxr_) {
    out.insert(out.end(), in.begin(), in.end());
  } else if (!in.empty()) {
    drain(in.data(), in.size() / channels_, out);
  }
}

void Resampler::finish(std::vector<float>& out) {
  if (soxr_) drain(nullptr, 0, out);
}

}  // namespace footfall::soundscape
