#include "soundscape/file_loop.h"

#include <algorithm>
#include <numeric>

#include "dsp/units.h"

namespace footfall::soundscape {

FileLoop::FileLoop(SoundFile file) : file_(std::move(file)) {
  constexpr double kJoinS = 0.05;
  const auto join_frames = static_cast<std::int64_t>(kJoinS * file_.sample_rate_hz());
  file_.read(std::min(join_frames, file_.frames() / 4), head_);
  held_ = head_;
}

void FileLoop::join_ends() {
  const std::span<float> tail = std::span(held_).last(head_.size());
  const auto product = [](std::span<const float> a, std::span<const float> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 1e-20);
  };
  // Ends that are alike add in amplitude, and ends that are not add in power.
  const auto likeness = static_cast<float>(
      std::max(product(head_, tail) / std::sqrt(product(head_, head_) * product(tail, tail)), 0.0));
  const std::size_t frames = head_.size() / file_.channels();
  for (std::size_t index = 0; index < tail.size(); ++index) {
    const std::size_t frame = index / file_.channels();
    const float in = dsp::smoothstep((frame + 0.5F) / frames);
    const float out = 1.0F - in;
    tail[index] = (in * head_[index] + out * tail[index]) /
                  std::sqrt(in * in + out * out + 2.0F * likeness * in * out);
  }
}

std::vector<float> FileLoop::next() {
  constexpr std::size_t kStretchFrames = 4096;
  if (file_.read(kStretchFrames, held_) == 0) {
    join_ends();
    // Reading past the head, since a seek in a compressed file may miss by some frames.
    file_.rewind();
    std::vector<float> skipped;
    file_.read(head_.size() / file_.channels(), skipped);
    file_.read(kStretchFrames, held_);
  }
  const auto ready_end = held_.end() - head_.size();
  std::vector<float> ready(held_.begin(), ready_end);
  held_.erase(held_.begin(), ready_end);
  return ready;
}

}  // namespace footfall::soundscape
