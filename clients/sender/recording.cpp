#include "sender/recording.h"

#include <algorithm>
#include <cmath>

namespace footfall::sender {
namespace {

class RecordingCues final : public protocol::CueSource {
 public:
  explicit RecordingCues(Recording recording) : recording_(std::move(recording)) {
    std::stable_sort(recording_.tracks.begin(), recording_.tracks.end(),
                     [](const Track& a, const Track& b) { return a.stream < b.stream; });
  }

  std::optional<protocol::Cue> next() override {
    const std::size_t tracks = recording_.tracks.size();
    while (taken_ < tracks * recording_.times_s.size()) {
      const std::size_t row = taken_ / tracks;
      const Track& track = recording_.tracks[taken_++ % tracks];
      const auto lacks_row = [&](const Series& series) { return !std::isfinite(series[row]); };
      if (std::any_of(track.values.begin(), track.values.end(), lacks_row)) continue;

      protocol::Cue cue{recording_.times_s[row], {foot_address(track.foot, track.stream)}};
      for (const Series& series : track.values) cue.message.arguments.emplace_back(series[row]);
      return cue;
    }
    return std::nullopt;
  }

  double duration_s() const override {
    return recording_.times_s.empty() ? 0.0 : recording_.times_s.back();
  }

 private:
  Recording recording_;
  std::size_t taken_ = 0;
};

}  // namespace

std::string foot_address(Foot foot, std::string_view leaf) {
  return std::string("/walker/1/").append(name_of(foot)).append("/").append(leaf);
}

std::string foot_address(Foot foot, Stream stream) {
  return foot_address(foot, kStreamNames[static_cast<std::size_t>(stream)]);
}

Series even_times(std::size_t rows, double rate_hz) {
  Series times_s(rows);
  for (std::size_t row = 0; row < rows; ++row) times_s[row] = static_cast<double>(row) / rate_hz;
  return times_s;
}

std::unique_ptr<protocol::CueSource> cues_of(Recording recording) {
  return std::make_unique<RecordingCues>(std::move(recording));
}

}  // namespace footfall::sender
