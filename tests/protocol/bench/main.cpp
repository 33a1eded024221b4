// Times each stage of a message's way from its bytes to the log and back, and the dearest patterns.

#include <benchmark/benchmark.h>

#include <numeric>

#include "protocol/check.h"
#include "protocol/packet.h"
#include "protocol/score.h"
#include "protocol/wildcards.h"

namespace footfall::protocol {
namespace {

const Message kForce{"/walker/17/right/force", {712.345F}};
const Message kPlace{"/adm/obj/12/xyz", {0.123F, -0.456F, 0.789F}};

void decoding(benchmark::State& state, const Message& message) {
  const std::string bytes = encode_message(message);
  for ([[maybe_unused]] auto pass : state) benchmark::DoNotOptimize(decode_packet(bytes));
}

void checking(benchmark::State& state, const Message& message) {
  for ([[maybe_unused]] auto pass : state) benchmark::DoNotOptimize(check(message));
}

void logging(benchmark::State& state, const Message& message) {
  const auto request = std::get<Request>(check(message));
  for ([[maybe_unused]] auto pass : state) {
    benchmark::DoNotOptimize(score_line(1234.5678, to_message(request)));
  }
}

void replaying(benchmark::State& state, const Message& message) {
  constexpr int kLines = 1000;
  std::string text;
  for (int line = 0; line < kLines; ++line) text += score_line(1234.5678 + line, message);
  while (state.KeepRunningBatch(kLines)) {
    ScoreReader reader(text, "log");
    while (const std::optional<Cue> cue = reader.next()) benchmark::DoNotOptimize(cue);
  }
}

/// The largest packet, full of one pattern, where there are 256 of everything.
void full_of(benchmark::State& state, const std::string& pattern) {
  const Message message{pattern, {}};
  const std::size_t count = kMaxPacketBytes / (encode_message(message).size() + 4) - 1;
  const std::string bytes = encode_bundle(std::vector(count, message));
  const auto indices_of = [](std::string_view word) {
    std::vector<int> indices(word == "walker" ? 256 : 0);
    std::iota(indices.begin(), indices.end(), 1);
    return indices;
  };
  for ([[maybe_unused]] auto pass : state) {
    for (const Message& each : decode_packet(bytes).messages) {
      benchmark::DoNotOptimize(expand_wildcards(each.address, indices_of));
    }
  }
}

BENCHMARK_CAPTURE(decoding, force, kForce);
BENCHMARK_CAPTURE(checking, force, kForce);
BENCHMARK_CAPTURE(logging, force, kForce);
BENCHMARK_CAPTURE(replaying, force, kForce);
BENCHMARK_CAPTURE(decoding, place, kPlace);
BENCHMARK_CAPTURE(checking, place, kPlace);
BENCHMARK_CAPTURE(logging, place, kPlace);
BENCHMARK_CAPTURE(full_of, every_foot, "/walker/*/*/up");
BENCHMARK_CAPTURE(full_of, two_numbers, "/walker/*/walker/*");
BENCHMARK_CAPTURE(full_of, short_options, "/walker/*{" + std::string(110, ',') + "}x/mute");
BENCHMARK_CAPTURE(full_of, many_options, "/walker/*{" + std::string(238, ',') + "}x/mute");

}  // namespace
}  // namespace footfall::protocol
