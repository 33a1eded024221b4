#include "cli/daemon.h"

#include <fmt/core.h>

#include "cli/event_table.h"
#include "control/console.h"
#include "io/pending_file.h"
#include "protocol/networks.h"

namespace footfall::cli {

using namespace std::chrono_literals;

Daemon::Daemon(io::Reactor& reactor, Rig rig, RunFiles files)
    : reactor_(reactor),
      rig_(std::move(rig)),
      files_(std::move(files)),
      controller_(rig_.settings, mailbox_, *this),
      engine_(std::make_unique<engine::Engine>(controller_.setup(), mailbox_)),
      desk_(reactor, rig_.settings, controller_, *this) {
  const config::Network& network = rig_.settings.network;
  listen(network.osc_port, 0);
  listen(network.adm_port, network.adm_reply_port);
}

// The audio thread stops before anything that it uses is destroyed.
Daemon::~Daemon() { stop_streams(); }

void Daemon::stop_streams() {
  rig_.microphones.reset();
  rig_.output.reset();
}

void Daemon::start_microphones() {
  listening_post_.emplace(rig_.settings.microphone_channels, sample_rate_hz(), *player_);
  rig_.microphones->start(*listening_post_);
  reactor_.repeat([this, sender = std::make_shared<control::LocalSender>("microphones")] {
    while (const auto forces = listening_post_->take_forces()) {
      controller_.receive(
          {{{"/walker/1/left/grf", {(*forces)[0]}}, {"/walker/1/right/grf", {(*forces)[1]}}}},
          sender);
    }
    return 1ms;
  });
  console::info(fmt::format("hearing steps on {} inputs of {}",
                            rig_.settings.microphone_channels.size(), rig_.settings.microphone));
}

int Daemon::sample_rate_hz() const {
  return static_cast<int>(rig_.settings.setup.timing.sample_rate_hz);
}

void Daemon::listen(int port, int reply_port) {
  if (port == 0) return;
  servers_.emplace_back(reactor_, rig_.settings.network.listen, port, reply_port,
                        std::bind_front(&Daemon::take, this));
}

void Daemon::take(const protocol::Packet& packet, const control::SenderPtr& sender) {
  const std::vector<std::string>& allow = rig_.settings.network.allow;
  const auto holds = [&](const std::string& network) {
    return protocol::network_holds(network, sender->host());
  };
  if (!allow.empty() && std::none_of(allow.begin(), allow.end(), holds)) {
    return controller_.turn_away(*sender);
  }
  controller_.receive(packet, sender);
}

void Daemon::open_files() {
  for (const std::string& file : {files_.record, files_.log, files_.events}) {
    if (!file.empty()) const io::PendingFile trial(file);
  }
  const int channels = engine_->channel_count();
  if (!files_.record.empty()) {
    recorder_.emplace(
        io::SoundWriter(files_.record, channels, sample_rate_hz(), rig_.settings.layout_name()),
        channels, sample_rate_hz());
  }
  if (!files_.log.empty()) log_.emplace(files_.log).write(log_head_);
  if (!files_.events.empty()) events_.emplace(files_.events).write(kEventHeader);
}

void Daemon::announce() const {
  const config::Settings& settings = rig_.settings;
  if (!rig_.shortfall.empty()) console::warn(rig_.shortfall);
  console::info(fmt::format("playing {} on {}: {} channels, {} Hz, blocks of {}",
                            settings.layout_name(), rig_.device, engine_->channel_count(),
                            sample_rate_hz(), settings.device_block_frames));
  const config::Network& network = settings.network;
  desk_.announce();
  if (network.adm_port != 0) {
    console::info(fmt::format("ADM-OSC on port {}, answering to port {}", network.adm_port,
                              network.adm_reply_port));
  }
  if (network.osc_port == 0) return console::info("not listening for OSC");
  console::info(fmt::format(
      "listening for OSC on {}:{}, UDP and TCP: {}", network.listen, network.osc_port,
      servers_.front().on_loopback() ? "loopback only; --listen 0.0.0.0 opens it to the lab"
      : network.allow.empty()        ? "open to anyone who can reach this address"
                                     : "open to the addresses that the config allows"));
}

void Daemon::report_underruns() {
  const int underruns = player_->underruns();
  if (underruns == underruns_reported_) return;
  underruns_reported_ = underruns;
  console::warn(
      fmt::format("the device ran dry, {} times so far; a larger --block may help", underruns));
}

void Daemon::collect() {
  controller_.collect();
  desk_.runner().tick();
  while (const std::optional<engine::Glimpse> glimpse = mailbox_.take_glimpse()) {
    desk_.show(*glimpse);
  }
}

void Daemon::run() {
  open_files();
  player_.emplace(*engine_, recorder_ ? &*recorder_ : nullptr, sample_rate_hz());
  player_->tap(desk_.tap());
  const io::Repeater disk(100ms, [this] { controller_.streams().refill(); });
  rig_.output->start(*player_);
  if (rig_.microphones) start_microphones();
  announce();

  reactor_.repeat([this] {
    collect();
    return controller_.has_subscribers() || desk_.runner().run() != nullptr ? 2ms : 25ms;
  });
  reactor_.repeat([this] {
    controller_.reload_changed_files();
    return 200ms;
  });
  reactor_.repeat([this] {
    report_underruns();
    return 5000ms;
  });
  reactor_.run();

  stop_streams();
  controller_.finish(player_->frames_played());
}

void Daemon::log(const std::string& lines) {
  if (log_) return log_->write(lines);
  log_head_ += lines;
}

void Daemon::on_event(const engine::Event& event) {
  desk_.runner().note(event);
  if (events_) events_->write(event_row(event, sample_rate_hz()));
}

std::vector<protocol::Message> Daemon::status() {
  std::vector<protocol::Message> messages{
      {"/status/load", {player_->load()}},
      {"/status/peak_load", {player_->take_peak_load()}},
      {"/status/underruns", {player_->underruns()}},
      {"/status/time", {static_cast<double>(player_->frames_played()) / sample_rate_hz()}},
      {"/status/device", {rig_.device}},
      {"/status/layout", {rig_.settings.layout_name()}},
      {"/status/rate", {sample_rate_hz()}},
      {"/status/level", {engine_->level_db()}}};
  if (const std::optional<float> reference = rig_.settings.setup.calibration.reference_db_spl) {
    messages.push_back({"/status/spl", {engine_->level_db() - engine::kSoundLevelDb + *reference}});
  }
  return messages;
}

}  // namespace footfall::cli
