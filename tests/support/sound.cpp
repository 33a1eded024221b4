#include "support/sound.h"

#include <sndfile.hh>

#include <algorithm>
#include <stdexcept>

namespace footfall::test {

Sound Sound::read(const std::string& file) {
  SndfileHandle handle(file);
  if (handle.error() != 0) throw std::runtime_error(file + ": " + handle.strError());
  Signal interleaved(handle.frames() * handle.channels());
  handle.readf(interleaved.data(), handle.frames());
  Sound sound{std::vector<Signal>(handle.channels()), static_cast<double>(handle.samplerate())};
  for (std::size_t index = 0; index < interleaved.size(); ++index) {
    sound.channels[index % sound.channels.size()].push_back(interleaved[index]);
  }
  return sound;
}

std::string Sound::write(const std::string& file) const {
  Signal interleaved;
  for (std::size_t frame = 0; frame < channels[0].size(); ++frame) {
    for (const Signal& channel : channels) interleaved.push_back(channel[frame]);
  }
  SndfileHandle(file, SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_FLOAT, static_cast<int>(channels.size()),
                static_cast<int>(rate_hz))
      .write(interleaved.data(), std::ssize(interleaved));
  return file;
}

Signal Sound::mono() const {
  Signal sum(channels.at(0).size());
  for (const Signal& channel : channels) {
    std::transform(sum.begin(), sum.end(), channel.begin(), sum.begin(), std::plus());
  }
  return sum;
}

double Sound::level_db(double from_s, double to_s) const {
  double power = 0.0;
  for (const Signal& channel : channels) {
    power += mean_power(between(channel, rate_hz, from_s, to_s));
  }
  return power_db(power);
}

double Sound::channel_db(std::size_t channel, double from_s, double to_s) const {
  return rms_db(between(channels.at(channel), rate_hz, from_s, to_s));
}

double Sound::peak() const {
  double largest = 0.0;
  for (const Signal& channel : channels) largest = std::max(largest, peak_of(channel));
  return largest;
}

}  // namespace footfall::test
