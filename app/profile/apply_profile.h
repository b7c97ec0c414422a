#pragma once

#include "app/profile/comparison.h"

namespace lidarscope {

class Adapter;

using ProfileCompletion = std::function<void(const Result<Comparison> &)>;

/// Writes what differs, one group of settings at a time and those that move the link last, until one fails.
/// `done` gets an error only if nothing was written. It is called once, unless the adapter is destroyed first.
void applyProfile(Adapter &adapter, const Profile &profile, const ProfileCompletion &done);

} // namespace lidarscope
