#pragma once

#include <QStringList>

class QWidget;

// Walks the widgets that are on show. Each function returns one line for each fault.
namespace lidarscope::testing {

/// Labels, buttons, choices, tabs and tool bars that have less room than their text needs.
QStringList clippedText(const QWidget &window);
/// Controls that a screen reader cannot name, and buttons with neither a text nor a tooltip.
QStringList unexplainedControls(const QWidget &window);
/// Controls that Tab does not reach.
QStringList unreachableControls(const QWidget &window);

} // namespace lidarscope::testing
