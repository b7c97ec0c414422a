#include "app/gui/file_drop.h"

#include <QApplication>
#include <QDropEvent>
#include <QFileOpenEvent>
#include <QMimeData>
#include <QUrl>
#include <QWidget>

namespace lidarscope {
namespace {

class FileDropFilter : public QObject
{
public:
    FileDropFilter(QWidget &window, std::function<void(const QString &)> open)
        : QObject(&window), m_open(std::move(open))
    {}

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
            return false;
        auto *drop = static_cast<QDropEvent *>(event);
        QList<QUrl> files = drop->mimeData()->urls();
        files.removeIf([](const QUrl &url) { return !url.isLocalFile(); });
        if (files.isEmpty())
            return false;
        // Never a move, after which a file manager would delete the file.
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        if (event->type() == QEvent::Drop) {
            for (const QUrl &file : std::as_const(files))
                m_open(file.toLocalFile());
        }
        return true;
    }

private:
    std::function<void(const QString &)> m_open;
};

/// macOS does not pass a file that is opened in the Finder as an argument, but sends it to the application.
class FileOpenFilter : public QObject
{
public:
    FileOpenFilter(QWidget &window, std::function<void(const QString &)> open)
        : QObject(&window), m_open(std::move(open))
    {}

    bool eventFilter(QObject *, QEvent *event) override
    {
        if (event->type() != QEvent::FileOpen)
            return false;
        m_open(static_cast<QFileOpenEvent *>(event)->file());
        return true;
    }

private:
    std::function<void(const QString &)> m_open;
};

} // namespace

void acceptDroppedFiles(QWidget &window, std::function<void(const QString &path)> open)
{
    window.setAcceptDrops(true);
    qApp->installEventFilter(new FileOpenFilter(window, open));
    window.installEventFilter(new FileDropFilter(window, std::move(open)));
}

} // namespace lidarscope
