#include "cli/recorded_walk.h"

#include <algorithm>
#include <array>
#include <fstream>

#include "gait/microphone.h"
#include "protocol/input_error.h"
#include "sender/recording.h"
#include "soundscape/sound_file.h"

namespace footfall::cli {
namespace {

/// libsndfile is not simply tried, since it takes some text for MP3 and would drain a pipe.
bool begins_as_sound(const std::string& file) {
  constexpr std::array<std::string_view, 10> kSignatures{"RIFF", "RIFX", "RF64", "riff", "FORM",
                                                         "fLaC", "OggS", "caff", ".snd", "ID3"};
  std::string head(8, '\0');
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(file, ignored) ||
      !std::ifstream(file).read(head.data(), 8)) {
    return false;
  }
  // An MPEG frame begins with eleven set bits. So does UTF-16's byte-order mark, FF FE.
  const auto second = static_cast<unsigned char>(head[1]);
  const bool mpeg = head[0] == '\xFF' && second >= 0xE0 && second < 0xFE;
  const auto is_binary = [](char byte) { return static_cast<unsigned char>(byte) < '\t'; };
  return mpeg || std::any_of(kSignatures.begin(), kSignatures.end(), [&](std::string_view start) {
           // A title may begin with "FORM" too.
           return head.starts_with(start) &&
                  (start != "FORM" || std::any_of(head.begin(), head.end(), is_binary));
         });
}

}  // namespace

std::unique_ptr<protocol::CueSource> open_recorded_walk(const std::string& file) {
  if (!begins_as_sound(file)) return nullptr;
  soundscape::SoundFile sound(file);
  gait::Microphone microphone(static_cast<float>(sound.sample_rate_hz()));

  sender::Recording walk;
  for (const Foot foot : kBothFeet) walk.tracks.push_back({foot, sender::Stream::kGrf, {{}}});
  const std::size_t millisecond_frames = sound.sample_rate_hz() / 1000 + 1;
  double frames_heard = 0.0;
  for (std::vector<float> block; sound.read(millisecond_frames, block) > 0; block.clear()) {
    frames_heard += static_cast<double>(block.size()) / sound.channels();
    const auto grf = microphone.hear(block, sound.channels());
    if (!grf) continue;
    walk.times_s.push_back(frames_heard / sound.sample_rate_hz());
    for (std::size_t side = 0; side < grf->size(); ++side) {
      walk.tracks[side].values[0].push_back((*grf)[side]);
    }
  }
  if (walk.times_s.empty()) throw InputError(file, 0, "holds no steps that can be heard");
  return sender::cues_of(std::move(walk));
}

}  // namespace footfall::cli
