// The live path, from a socket to a sample.

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "analysis/series.h"
#include "block_timing.h"
#include "control/controller.h"
#include "io/devices/null_output.h"
#include "io/network/osc_server.h"
#include "io/player.h"
#include "report.h"
#include "support/socket.h"

namespace footfall::bench {
namespace {

/// A daemon on the null device, which notes when the first sample of each click is due.
class Stopwatch final : public control::Host, public io::StreamClient {
 public:
  explicit Stopwatch(int port)
      : settings_(clicking_settings()),
        controller_(settings_, mailbox_, *this),
        engine_(controller_.setup(), mailbox_),
        server_(reactor_, "127.0.0.1", port, 0,
                [this](const auto& packet, const auto& sender) {
                  controller_.receive(packet, sender);
                }),
        control_thread_([this] { reactor_.run(); }) {
    output_.start(*this);
  }
  ~Stopwatch() override { reactor_.stop(); }
  Stopwatch(const Stopwatch&) = delete;
  Stopwatch& operator=(const Stopwatch&) = delete;

  std::int64_t now() override { return player_.now(); }

  void process(const io::Cycle& cycle) noexcept override {
    const std::span<const float> out = cycle.output;
    const std::int64_t first = player_.frames_played();
    // The device's own clock: no call is ever early, so the earliest gives it.
    origin_s_ = std::min(origin_s_, seconds_since(start) - first / 48000.0);
    player_.process(cycle);
    const auto heard =
        std::find_if(out.begin(), out.end(), [](float sample) { return std::abs(sample) > 1e-3F; });
    if (heard != out.end() && click_s < 0.0) {
      click_s = origin_s_ + (first + (heard - out.begin())) / 48000.0;
    }
  }

  const Clock::time_point start = Clock::now();
  std::atomic<double> click_s = -1.0;

 private:
  static config::Settings clicking_settings() {
    config::Draft draft({.text = "audio = { layout = 'mono' }\nwalkers = { surface = 'click' }"});
    draft.define(
        {config::Kind::kSurface, "click",
         "[layer.a]\nmodel = 'soft_impact'\ndrive = { heel = 1 }\nattack_s = 0\ndecay_s = 2e-4"});
    return draft.finish();
  }

  config::Settings settings_;
  engine::Mailbox mailbox_;
  control::Controller controller_;
  engine::Engine engine_;
  io::Player player_{engine_, nullptr, 48000.0};
  io::Reactor reactor_;
  io::OscServer server_;
  std::jthread control_thread_;
  double origin_s_ = 1e9;
  io::NullOutput output_{{1, 48000, kTiming.block_frames}};
};

void live_latency(benchmark::State& state) {
  const int port = test::free_port();
  const auto stopwatch = std::make_unique<Stopwatch>(port);
  const test::OscClient client(port);
  dsp::Random random;
  analysis::Series delays_s;
  for (int walker = 0; state.KeepRunning(); ++walker) {
    std::this_thread::sleep_for(std::chrono::duration<double>(random.uniform(0.02F, 0.03F)));
    stopwatch->click_s = -1.0;
    const double sent_s = seconds_since(stopwatch->start);
    // Sixteen walkers take turns, so that each steps at a walking pace.
    client.send({"/walker/" + std::to_string(1 + walker % 16) + "/any/step", {}});
    while (stopwatch->click_s < 0.0) std::this_thread::sleep_for(std::chrono::milliseconds(5));
    delays_s.push_back(static_cast<float>(stopwatch->click_s - sent_s));
  }
  state.counters["median_s"] = quantile(delays_s, 0.5);
  state.counters["spread_s"] = quantile(delays_s, 0.99) - quantile(delays_s, 0.01);
}
BENCHMARK(live_latency)->Iterations(200)->Repetitions(1);

const bool kLiveTable = declare(
    {Topic::kLive,
     "Latency",
     "On the null device, so a sound card adds its own delay. The spread holds 98% of the steps.",
     {{"From a UDP message to its first sample", "2.7 ms (two blocks); a spread of 1 ms",
       [](const Figures& figures) {
         return fmt::format("{:.2f} ms; {:.2f} ms", 1e3 * figures.of("live_latency", "median_s"),
                            1e3 * figures.of("live_latency", "spread_s"));
       }}}});

}  // namespace
}  // namespace footfall::bench
