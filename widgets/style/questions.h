#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace lidarscope {

/// Calls `confirmed` if the user agrees. Cancel is the default, and the event loop is not held up.
void askFirst(QWidget *parent, const QString &title, const QString &warning, const QString &verb,
              std::function<void()> confirmed);
/// With no warnings, it calls `apply` at once.
void askBeforeCuttingLink(QWidget *parent, const QStringList &warnings, std::function<void()> apply);

} // namespace lidarscope
