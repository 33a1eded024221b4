#include "control/conductor.h"

#include <fmt/core.h>

#include <numeric>

#include "config/validation.h"
#include "control/aliases.h"
#include "control/console.h"
#include "control/scene_choice.h"
#include "engine/crowd.h"
#include "protocol/input_error.h"
#include "protocol/text.h"

namespace footfall::control {
namespace {

using config::Kind;
using protocol::Address;
using protocol::Request;

/// The word before an address's `N`, such as "walker"; empty if it has none.
std::string_view counted_word(Address address) {
  const std::string_view pattern = protocol::row_of(address).pattern;
  const std::size_t end = pattern.find("/N/");
  if (end == std::string_view::npos) return {};
  const std::string_view before = pattern.substr(0, end);
  return before.substr(before.rfind('/') + 1);
}

int count_of(std::string_view word, const engine::Setup& setup) {
  if (word == "walker") return engine::kMaxWalkers;
  if (word == "tile") return engine::kMaxTiles;
  if (word == "speaker") return setup.channel_count();
  return word == "source" || word == "obj" ? setup.source_count : 0;
}

}  // namespace

Conductor::Conductor(const config::Settings& settings, Journal& journal, Audience& audience,
                     FileStreams& streams)
    : settings_(settings),
      setup_(settings.setup),
      journal_(journal),
      audience_(audience),
      archive_(settings.library, journal),
      shelf_(archive_, journal),
      workshop_(setup_, archive_, streams),
      state_(settings),
      adm_(state_, settings.adm_range_m) {
  open();
}

void Conductor::open() {
  for (const config::Asset& asset : settings_.record) archive_.define(asset);
  // Being first, these get slot 0, which is where every walker starts.
  shelf_.slot_of(Kind::kSurface, settings_.surface);
  shelf_.slot_of(Kind::kShoe, settings_.shoe);
  for (std::size_t index = 0; index < setup_.regions.size(); ++index) {
    setup_.regions[index].surface =
        shelf_.slot_of(Kind::kSurface, settings_.region_surfaces[index]);
  }
  journal_.post(state_.get(Address::kMass, 1));
  for (const Request& request : settings_.opening) {
    Task task{request};
    plan(task, {});
    if (task.job) task.delivery = task.job();
    perform(task);
  }
  // The log has the config itself, so it needs none of the above.
  opened_ = true;
  journal_.commit();
}

bool Conductor::follows_building(const Request& request) {
  const Address address = request.address;
  if (address >= Address::kSourceSound && address <= Address::kSourceNear) {
    return request.index != 1;
  }
  if (address >= Address::kAdmAzimuth && address <= Address::kAdmName) return request.index != 1;
  return address == Address::kScene || address == Address::kAdmScene || address == Address::kRoom;
}

bool Conductor::builds(const Request& request) {
  if (request.address == Address::kAdmScene) return !request.is_query();
  return request.index != 1 && Workshop::builds(request);
}

void Conductor::plan(Task& task, std::span<const Task> before) {
  Request& request = task.request;
  if (!builds(request)) return;
  check_index(request);
  if (request.address == Address::kAdmScene) request = *adm_.translate(request);

  std::string& name = request.words[0];
  if (request.address == Address::kScene && (name == "coherent" || name == "incoherent")) {
    std::string surface = state_.get(Address::kSurface, 1).words[0];
    for (const Task& earlier : before) {
      const Request meant = as_walker(earlier.request);
      if (meant.address == Address::kSurface && meant.index == 1 && !meant.is_query()) {
        surface = meant.words[0];
      }
    }
    name = (name == "coherent" ? coherent_scene : incoherent_scene)(archive_.library(), surface);
  }
  task.job = workshop_.plan(request);
}

void Conductor::check_index(const Request& request) const {
  const std::string_view word = counted_word(request.address);
  const int count = count_of(word, setup_);
  if (request.index > count) throw InputError(fmt::format("the last {} is {}", word, count));
}

std::optional<Request> Conductor::perform(Task& task) {
  const Request& request = task.request;
  check_index(request);
  if (request.is_query()) return answer(request);
  if (!AdmBridge::takes(request.address)) {
    change(plain_form(request, setup_.calibration), task.delivery);
  } else if (const std::optional<Request> ours = adm_.translate(request)) {
    change(as_walker(*ours), task.delivery);
  }
  return std::nullopt;
}

Request Conductor::answer(const Request& query) {
  if (AdmBridge::takes(query.address)) return adm_.answer(query);
  if (query.address == Address::kSurfaceParameter) return shelf_.parameter(query);
  const Request meant = plain_form(query, setup_.calibration);
  Request reply = state_.get(meant.address, meant.index);
  reply.address = query.address;
  reply.frame = query.frame;
  reply.numbers[0] += level_above_gain_db(query.address, setup_.calibration).value_or(0.0F);
  return reply;
}

void Conductor::post_to_walker(const Request& request) {
  protocol::Action action = request;
  if (request.address == Address::kSurface || request.address == Address::kShoe) {
    const Kind kind = request.address == Address::kShoe ? Kind::kShoe : Kind::kSurface;
    action.numbers[0] = static_cast<float>(shelf_.slot_of(kind, request.words[0]));
  }
  if (walkers_.insert(request.index).second) {
    journal_.post({.index = request.index}, engine::make_walker(setup_, request.index));
    journal_.post(state_.get(Address::kMass, request.index));
  }
  journal_.post(action);
}

void Conductor::change(const Request& request, Delivery& delivery) {
  if (request.address == Address::kDefine) return define(asset_from(request));
  if (Workshop::builds(request)) {
    for (engine::Command& command : delivery.commands) {
      journal_.post(command.action, std::move(command.parcel));
    }
    for (const Request& implied : delivery.implied) remember(implied);
  } else if (request.address == Address::kSurfaceParameter) {
    shelf_.set_parameter(request);
    audience_.broadcast(to_message(request));
  } else if (counted_word(request.address) == "walker") {
    post_to_walker(request);
  } else if (counted_word(request.address) == "source" && request.index == 1) {
    throw InputError("source 1 is walker 1's feet, which have no such setting");
  } else {
    journal_.post(request);
  }
  if (request.address != Address::kSurfaceParameter) {
    remember(request);
    if (opened_) state_.mark_changed(request);
  }
  if (opened_) journal_.note(request);
}

void Conductor::remember(const Request& request) {
  if (protocol::row_of(request.address).role != protocol::Role::kParameter) return;
  if (state_.set(request) && !audience_.empty()) {
    audience_.broadcast(to_message(state_.get(request.address, request.index)));
  }
}

void Conductor::define(const config::Asset& asset) {
  if (asset.kind == Kind::kConfig || asset.kind == Kind::kLayout) {
    throw InputError("a config or a layout can be defined only at the head of a score");
  }
  shelf_.replace(asset);
  archive_.define(asset);
}

void Conductor::reload_changed_files() {
  for (const config::Asset& asset : archive_.changed_files()) {
    try {
      config::validate(asset, archive_.library());
      define(asset);
      console::info("reloaded " + asset.origin());
    } catch (const InputError& error) {
      console::warn(fmt::format("{}; the old {} stays", error.what(), name_of(asset.kind)));
      audience_.broadcast(
          {"/error", {fmt::format("/{}/{}", name_of(asset.kind), asset.name), error.what()}});
    }
  }
}

std::vector<Request> Conductor::recapitulation() const {
  std::vector<Request> head = archive_.definitions();
  for (const auto& more : {shelf_.edits(), state_.changes()}) {
    head.insert(head.end(), more.begin(), more.end());
  }
  return head;
}

std::vector<int> Conductor::indices_of(std::string_view word) const {
  if (word == "walker") return {walkers_.begin(), walkers_.end()};
  std::vector<int> indices(count_of(word, setup_));
  std::iota(indices.begin(), indices.end(), 1);
  return indices;
}

}  // namespace footfall::control
