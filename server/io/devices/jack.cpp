#include "io/devices/jack.h"

#include <fmt/core.h>
#include <jack/jack.h>

#include <algorithm>
#include <atomic>
#include <map>

#include "io/real_time.h"
#include "protocol/input_error.h"

namespace footfall::io {
namespace {

using JackClient = std::unique_ptr<jack_client_t, decltype(&jack_client_close)>;

/// Null where no server is running.
JackClient connect_to_jack(const char* name) {
  static const bool hushed = [] {
    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
    return true;
  }();
  static_cast<void>(hushed);
  return {jack_client_open(name, JackNoStartServer, nullptr), jack_client_close};
}

/// The full names of the ports that a stream in that direction can be wired to, by their client.
std::map<std::string, std::vector<std::string>> ports_for(jack_client_t* client,
                                                          Direction direction, int flags = 0) {
  flags |= direction == Direction::kOutput ? JackPortIsInput : JackPortIsOutput;
  const std::unique_ptr<const char*[], decltype(&jack_free)> names(
      jack_get_ports(client, nullptr, JACK_DEFAULT_AUDIO_TYPE, flags), jack_free);
  std::map<std::string, std::vector<std::string>> ports;
  for (std::size_t index = 0; names && names[index] != nullptr; ++index) {
    const std::string name = names[index];
    ports[name.substr(0, name.find(':'))].push_back(name);
  }
  return ports;
}

class JackStream final : public Stream {
 public:
  JackStream(const Device& device, Format format)
      : name_(device.name),
        plays_(format.direction == Direction::kOutput),
        interleaved_(kLongestPeriodFrames * format.channels),
        jack_(connect_to_jack(plays_ ? "footfall" : "footfall_microphones")) {
    require(jack_ != nullptr, "no JACK server is running");
    const int rate_hz = static_cast<int>(jack_get_sample_rate(jack_.get()));
    require(rate_hz == format.sample_rate_hz,
            fmt::format("JACK runs at {} Hz, not {}", rate_hz, format.sample_rate_hz));
    far_ports_ = ports_for(jack_.get(), format.direction)[name_];
    require(std::ssize(far_ports_) >= format.channels,
            fmt::format("it has {} channels, not {}", far_ports_.size(), format.channels));
    for (int channel = 1; channel <= format.channels; ++channel) {
      const std::string port = fmt::format("{}_{}", plays_ ? "out" : "in", channel);
      ports_.push_back(jack_port_register(jack_.get(), port.c_str(), JACK_DEFAULT_AUDIO_TYPE,
                                          plays_ ? JackPortIsOutput : JackPortIsInput, 0));
      require(ports_.back() != nullptr, "JACK has no port left");
    }
  }

  void start(StreamClient& client) override {
    client_ = &client;
    jack_set_process_callback(jack_.get(), on_period, this);
    jack_set_xrun_callback(jack_.get(), on_xrun, this);
    jack_on_shutdown(jack_.get(), on_shutdown, this);
    require(jack_activate(jack_.get()) == 0, "JACK did not activate us");
    // A real-time server gives its clients their priority itself.
    if (jack_is_realtime(jack_.get()) == 0) {
      raise_priority(jack_client_thread_id(jack_.get()), Priority::kAudio);
    }
    for (std::size_t channel = 0; channel < ports_.size(); ++channel) {
      const char* const ours = jack_port_name(ports_[channel]);
      const char* const theirs = far_ports_[channel].c_str();
      const int fault = jack_connect(jack_.get(), plays_ ? ours : theirs, plays_ ? theirs : ours);
      require(fault == 0 || fault == EEXIST, "JACK did not connect " + far_ports_[channel]);
    }
  }

  // A server that is only held up would hold up a call to close its client, too.
  bool may_resume() const override { return !shut_down_; }

 private:
  static constexpr std::size_t kLongestPeriodFrames = 8192;

  static int on_period(jack_nframes_t frames, void* self) {
    static_cast<JackStream*>(self)->exchange(frames);
    return 0;
  }
  static int on_xrun(void* self) {
    static_cast<JackStream*>(self)->ran_dry_ = true;
    return 0;
  }
  static void on_shutdown(void* self) { static_cast<JackStream*>(self)->shut_down_ = true; }

  void exchange(jack_nframes_t period_frames) noexcept {
    const std::size_t frames = std::min<std::size_t>(period_frames, kLongestPeriodFrames);
    const std::span<float> samples = std::span(interleaved_).first(frames * ports_.size());
    if (plays_) client_->process({.output = samples, .ran_dry = ran_dry_.exchange(false)});
    for (std::size_t channel = 0; channel < ports_.size(); ++channel) {
      auto* const port = static_cast<float*>(jack_port_get_buffer(ports_[channel], period_frames));
      for (std::size_t frame = 0; frame < frames; ++frame) {
        float& ours = samples[frame * ports_.size() + channel];
        (plays_ ? port[frame] : ours) = plays_ ? ours : port[frame];
      }
    }
    if (!plays_) client_->process({.input = samples});
  }

  void require(bool holds, const std::string& otherwise) const {
    if (!holds) throw InputError(fmt::format("cannot open {}: {}", name_, otherwise));
  }

  std::string name_;
  bool plays_;
  std::vector<float> interleaved_;
  std::vector<std::string> far_ports_;
  std::vector<jack_port_t*> ports_;
  StreamClient* client_ = nullptr;
  std::atomic<bool> ran_dry_ = false;
  std::atomic<bool> shut_down_ = false;
  JackClient jack_;  ///< Last, so that its calls end before the rest is destroyed.
};

}  // namespace

std::vector<Device> jack_devices() {
  const JackClient jack = connect_to_jack("footfall_survey");
  if (!jack) return {};
  std::map<std::string, Device> by_name;
  for (const Direction direction : {Direction::kOutput, Direction::kInput}) {
    const auto sockets = ports_for(jack.get(), direction, JackPortIsPhysical);
    for (const auto& [name, ports] : ports_for(jack.get(), direction)) {
      const Device found{.name = name,
                         .system = std::string(kJack),
                         .usual_rate_hz = static_cast<int>(jack_get_sample_rate(jack.get()))};
      Device& device = by_name.try_emplace(name, found).first->second;
      (direction == Direction::kOutput ? device.outputs : device.inputs) =
          static_cast<int>(ports.size());
      device.is_default |= sockets.contains(name);
    }
  }
  std::vector<Device> devices;
  for (const auto& [name, device] : by_name) {
    devices.insert(device.is_default ? devices.begin() : devices.end(), device);
  }
  return devices;
}

std::unique_ptr<Stream> open_jack(const Device& device, Format format) {
  return std::make_unique<JackStream>(device, format);
}

}  // namespace footfall::io
