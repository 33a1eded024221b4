#include "control/json/views.h"

#include "control/json/json.h"

namespace footfall::control {
namespace {

Json outline_of(const engine::Area& area) {
  Json corners = Json::array();
  for (const Vec3 corner : area.corners) corners.push_back(to_json_point(corner));
  return corners;
}

Json progress_of(const Runner& runner) {
  constexpr const char* kPhases[] = {"idle",   "ready",  "starting", "walking",
                                     "asking", "saving", "finished"};
  Json view{{"phase", kPhases[static_cast<int>(runner.phase())]},
            {"turn", runner.turn()},
            {"stuck", !runner.fault().empty()}};
  const Run* const run = runner.run();
  if (run == nullptr) return view;
  view["trial"] = std::min(run->trials_done() + 1, run->trial_count());
  view["trials"] = run->trial_count();
  view["instructions"] = run->experiment().instructions;
  if (runner.phase() == Runner::Phase::kWalking && run->experiment().trial_s > 0.0F) {
    view["secondsLeft"] = runner.seconds_left();
  }
  if (runner.phase() == Runner::Phase::kAsking) {
    const config::Question& question = runner.question();
    view["question"] = {{"text", question.text},
                        {"choices", question.choices},
                        {"scale", question.scale},
                        {"low", question.low},
                        {"high", question.high}};
  }
  return view;
}

}  // namespace

std::string room_view(const config::Settings& settings, const config::Library& library,
                      const Invitation& invitation) {
  const engine::Setup& setup = settings.setup;
  Json view{{"layout", settings.layout_name()},
            {"channels", setup.channel_count()},
            {"sources", setup.source_count},
            {"radius", setup.layout.radius_m()},
            {"rate", setup.timing.sample_rate_hz},
            {"speakers", Json::array()},
            {"regions", Json::array()},
            {"invitation", {{"url", invitation.url}, {"code", invitation.code}}}};
  for (const spatial::Speaker& speaker : setup.layout.speakers) {
    view["speakers"].push_back(
        {{"channel", speaker.channel + 1}, {"position", to_json_point(speaker.position)}});
  }
  for (const engine::Area& tile : setup.tiles) {
    view["regions"].push_back({{"surface", ""}, {"corners", outline_of(tile)}});
  }
  for (std::size_t index = 0; index < setup.regions.size(); ++index) {
    view["regions"].push_back({{"surface", settings.region_surfaces[index]},
                               {"corners", outline_of(setup.regions[index].area)}});
  }
  using enum config::Kind;
  for (const config::Kind kind : {kSurface, kShoe, kSoundscape, kRoom, kExperiment}) {
    view["names"][std::string(name_of(kind))] = library.names(kind);
  }
  return to_text(view);
}

std::string parameters_view(const std::string& surface,
                            const std::vector<config::Parameter>& parameters) {
  Json list = Json::array();
  for (const config::Parameter& parameter : parameters) {
    if (parameter.numbers.empty() || parameter.numbers.size() > 2) continue;
    list.push_back({{"path", parameter.path},
                    {"values", parameter.numbers},
                    {"low", parameter.limits.low},
                    {"high", parameter.limits.high}});
  }
  return to_text({{"surface", surface}, {"parameters", list}});
}

std::string participant_view(const Runner& runner) { return to_text(progress_of(runner)); }

std::string experimenter_view(const Runner& runner) {
  Json view = progress_of(runner);
  view["fault"] = runner.fault();
  if (const Run* const run = runner.run()) {
    view["experiment"] = run->name();
    view["participant"] = run->participant();
    view["folder"] = run->folder().string();
    view["condition"] = run->finished() ? std::vector<std::string>() : run->condition().levels;
  }
  return to_text(view);
}

}  // namespace footfall::control
