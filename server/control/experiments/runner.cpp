#include "control/experiments/runner.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "control/console.h"
#include "control/experiments/gait_measures.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

std::string figure(std::optional<double> value) {
  return value ? fmt::format("{:.3f}", *value) : "";
}

}  // namespace

/// Hears what the controller says to one trial's messages.
class Runner::Ear final : public LocalSender {
 public:
  Ear() : LocalSender("experiment") {}

  void send(const protocol::Message& message, int /*port*/) override {
    if (message.address == "/error") {
      fault = fmt::format("{}: {}", protocol::text_of(message.arguments[0]),
                          protocol::text_of(message.arguments[1]));
    } else {
      replies[message.address] =
          message.arguments.empty() ? "" : protocol::text_of(message.arguments[0]);
    }
  }

  std::map<std::string, std::string> replies;
  std::string fault;
};

Runner::Runner(Controller& controller, Host& host, std::filesystem::path results, Hooks hooks)
    : controller_(controller),
      host_(host),
      results_(std::move(results)),
      hooks_(std::move(hooks)),
      ear_(std::make_shared<Ear>()),
      // So that a tap meant for a daemon that has since crashed is not taken by the next.
      turns_(std::chrono::system_clock::now().time_since_epoch().count()) {}

double Runner::now_s() const {
  return host_.now() / static_cast<double>(controller_.setup().timing.sample_rate_hz);
}
std::string Runner::turn() const { return std::to_string(turns_); }
double Runner::seconds_left() const {
  return run_->experiment().trial_s - (now_s() - walk_start_s_);
}

void Runner::enter(Phase phase) {
  phase_ = phase;
  phase_start_s_ = now_s();
  ++turns_;
  hooks_.changed();
}

void Runner::start(const config::Asset& protocol, const std::string& participant) {
  if (phase_ != Phase::kIdle && phase_ != Phase::kFinished) {
    throw InputError("a run is under way; stop it first");
  }
  auto run =
      std::make_shared<Run>(protocol, controller_.conductor().library(), participant, results_);
  controller_.keep_excerpt(hooks_.open_score(run->score_file()));
  score_start_s_ = now_s();
  run_ = std::move(run);
  fault_.clear();
  console::info(fmt::format("{}: trial {} of {}, kept in {}",
                            protocol::printable(run_->participant()), run_->trials_done() + 1,
                            run_->trial_count(), run_->folder().string()));
  fall_silent("ready");
  enter(Phase::kReady);
}

void Runner::stop() {
  if (phase_ == Phase::kIdle) return;
  if (phase_ == Phase::kWalking || phase_ == Phase::kStarting) fall_silent("stopped");
  controller_.receive({{{"/walker/1/mute", {0}}}}, ear_);
  controller_.collect();
  controller_.keep_excerpt(nullptr);
  run_.reset();
  fault_.clear();
  enter(Phase::kIdle);
}

void Runner::serve(const protocol::Request& request) {
  using enum protocol::Address;
  if (request.address == kExperimentStart) {
    return start(
        controller_.conductor().library().find(config::Kind::kExperiment, request.words[0]),
        request.words[1]);
  }
  if (request.address == kExperimentStop) return stop();
  if (phase_ == Phase::kIdle) throw InputError("no experiment is running");
  if (!request.words.empty() && request.words[0] != turn()) return;

  if (request.address == kExperimentAnswer) {
    if (phase_ != Phase::kAsking) throw InputError("no question is being asked");
    answer(request.words[1]);
  } else if (phase_ == Phase::kReady) {
    begin_trial();
  } else if (phase_ == Phase::kWalking && run_->experiment().trial_s == 0.0F) {
    end_walk();
  } else if (phase_ == Phase::kSaving && !fault_.empty()) {
    save_trial();
  }
}

void Runner::begin_trial() {
  const config::Experiment& experiment = run_->experiment();
  protocol::Packet packet{{{"/marker", {fmt::format("trial {} starts", run_->trials_done() + 1)}},
                           {"/walker/1/mute", {0}}}};
  packet.messages.insert(packet.messages.end(), run_->condition().start.begin(),
                         run_->condition().start.end());
  for (const config::Question& question : experiment.questions) {
    if (question.correct.starts_with('/')) packet.messages.push_back({question.correct, {}});
  }
  // A scene takes a moment to load. The answer to this says that all of the above is in force.
  packet.messages.push_back({"/ping", {}});
  fault_.clear();
  ear_ = std::make_shared<Ear>();
  controller_.receive(packet, ear_);
  enter(Phase::kStarting);
  tick();
}

void Runner::begin_walk() {
  if (!ear_->fault.empty()) {
    fault_ = ear_->fault;
    fall_silent("refused");
    return enter(Phase::kReady);
  }
  contacts_.clear();
  answers_.clear();
  walk_start_s_ = now_s();
  controller_.broadcast({"/event/trial/start", {run_->trials_done() + 1}});
  enter(Phase::kWalking);
}

void Runner::fall_silent(const std::string& marker) {
  protocol::Packet packet{{{"/marker", {marker}},
                           {"/walker/1/mute", {1}},
                           {"/distractor/mode", {"off"}},
                           {"/soundscape/scene", {"none"}}}};
  packet.messages.insert(packet.messages.end(), run_->experiment().end.begin(),
                         run_->experiment().end.end());
  controller_.receive(packet, std::make_shared<LocalSender>("experiment"));
}

void Runner::end_walk() {
  walk_s_ = now_s() - walk_start_s_;
  fall_silent(fmt::format("trial {} ends", run_->trials_done() + 1));
  controller_.broadcast({"/event/trial/end", {run_->trials_done() + 1}});
  if (run_->experiment().questions.empty()) return save_trial();
  enter(Phase::kAsking);
}

void Runner::tick() {
  if (phase_ == Phase::kStarting && ear_->replies.contains("/pong")) begin_walk();
  if (phase_ == Phase::kWalking && run_->experiment().trial_s > 0.0F && seconds_left() <= 0.0) {
    end_walk();
  }
}

void Runner::note(const engine::Event& event) {
  if (phase_ == Phase::kWalking && event.walker == 1) contacts_.push_back(event);
}

void Runner::answer(const std::string& value) {
  std::vector<std::string> options = question().choices;
  for (int point = 1; point <= question().scale; ++point) options.push_back(std::to_string(point));
  const auto chosen = std::find_if(options.begin(), options.end(), [&](const std::string& option) {
    return protocol::canonical_name(option) == protocol::canonical_name(value);
  });
  if (chosen == options.end()) throw InputError("the answer must be " + protocol::one_of(options));
  controller_.receive({{{"/marker", {question().name, *chosen}}}}, ear_);
  answers_.push_back({*chosen, now_s() - phase_start_s_});
  if (answers_.size() == run_->experiment().questions.size()) return save_trial();
  enter(Phase::kAsking);
}

std::string Runner::expected_of(const config::Question& question) const {
  const std::vector<std::string>& factors = run_->experiment().factors;
  const auto factor = std::find(factors.begin(), factors.end(), question.correct);
  if (factor != factors.end()) return run_->condition().levels[factor - factors.begin()];
  const auto reply = ear_->replies.find(question.correct);
  return reply != ear_->replies.end() ? reply->second : "";
}

void Runner::save_trial() {
  const GaitMeasures gait = measure_gait(contacts_, controller_.setup().timing.sample_rate_hz);
  // A trial with no question still has a row, for its gait.
  std::vector<Row> rows(std::max<std::size_t>(answers_.size(), 1), Row(6));
  for (std::size_t index = 0; index < answers_.size(); ++index) {
    const config::Question& asked = run_->experiment().questions[index];
    const std::string expected = expected_of(asked);
    const bool right =
        protocol::canonical_name(expected) == protocol::canonical_name(answers_[index].value);
    rows[index] = {asked.name,
                   asked.scale > 0 ? std::to_string(asked.scale) : "",
                   answers_[index].value,
                   expected,
                   expected.empty() ? "" : right ? "1" : "0",
                   figure(answers_[index].response_s)};
  }
  for (Row& row : rows) {
    row.insert(row.end(),
               {figure(walk_s_), std::to_string(gait.steps), figure(gait.steps_per_minute),
                figure(gait.stance_s), figure(gait.asymmetry), run_->score_file().filename(),
                figure(walk_start_s_ - score_start_s_)});
  }

  fault_.clear();
  enter(Phase::kSaving);
  const auto sheet = std::make_shared<Sheet>(run_->with_trial(rows));
  const auto fault = std::make_shared<std::string>();
  host_.in_background(
      [run = run_, sheet, fault] {
        try {
          run->save(*sheet);
        } catch (const InputError& error) {
          *fault = error.what();
          console::warn(*fault + "; the answers are held, and `next` tries again");
        }
      },
      [this, run = run_, sheet, fault] {
        if (run != run_) return;
        fault_ = *fault;
        if (fault_.empty()) run_->adopt(std::move(*sheet));
        enter(!fault_.empty()    ? Phase::kSaving
              : run_->finished() ? Phase::kFinished
                                 : Phase::kReady);
      });
}

}  // namespace footfall::control
