#pragma once

#include <QList>
#include <QString>

#include <functional>

class QWidget;

// Neither dialog holds up the event loop. `chosen` is not called if the user cancels or `parent` goes.
namespace lidarscope {

struct FileType
{
    QString name;
    /// With its dot.
    QString extension;
};

using PathHandler = std::function<void(const QString &path)>;

/// A name typed with no extension gets that of the chosen type. `suggestion` is a name or a path with none.
void askWhereToSave(QWidget *parent, const QString &title, const QList<FileType> &types, const QString &suggestion,
                    const PathHandler &chosen);
/// With no `types`, every file is listed.
void askWhatToOpen(QWidget *parent, const QString &title, const QList<FileType> &types, const PathHandler &chosen);

/// `stem` and the time, for a suggestion that overwrites nothing.
QString datedName(const QString &stem);

} // namespace lidarscope
