#include "app/gui/export_bar.h"

#include "app/picture/png.h"
#include "app/workspace/session.h"
#include "protocols/base/whole_file.h"
#include "widgets/cloud/cloud_view.h"
#include "widgets/style/file_dialogs.h"

#include <QDir>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QToolButton>

namespace lidarscope {
namespace {

Result<Outcome> savePicture(const QImage &picture, const QString &path)
{
    return encodePng(picture).and_then([&](const QByteArray &png) { return writeWholeFile(path, png); }).map([&] {
        return Outcome{ExportBar::tr("Wrote %1.").arg(path)};
    });
}

} // namespace

ExportBar::ExportBar(const Session &session, QTabWidget &views)
    : m_session(&session), m_views(&views), m_progress(new QProgressBar), m_cancel(new QPushButton(tr("Cancel")))
{
    setObjectName(u"export"_s);
    m_cancel->setObjectName(u"export.cancel"_s);
    m_progress->setFixedWidth(220);
    addButton(m_progress);
    addButton(m_cancel);
    addDismissButton();
    m_dismiss = findChild<QToolButton *>();
    showButtons();
    connect(m_cancel, &QPushButton::clicked, this, [this] { m_job->cancel(); });
    connect(&session, &Session::updated, this, &ExportBar::remember);
}

void ExportBar::remember(const SessionUpdate &update)
{
    if (update.state) {
        m_source = update.state->source;
        m_shown.views = update.state->views;
    }
    if (update.map)
        m_shown.map = *update.map;
    if (!update.scans.empty())
        m_shown.scan = update.scans.front();
    m_shown.images.insert(update.images);
}

bool ExportBar::offers(const ExportFormat &format) const
{
    if (format.content == ExportFormat::Content::Images)
        return !m_shown.images.isEmpty();
    // The trajectory on show has neither times nor orientations.
    return format.content != ExportFormat::Content::Trajectory || (isFile() && m_shown.map.pose);
}

void ExportBar::askToExport()
{
    if (isBusy())
        return;
    if (m_source.kind.isEmpty()) {
        say(statusIconFor(Severity::Note), tr("There is nothing to export."));
        return;
    }
    QList<FileType> types;
    for (const ExportFormat &format : exportFormats()) {
        if (offers(format))
            types.append({format.name, format.extension});
    }
    askWhereToSave(this, isFile() ? tr("Export the whole file") : tr("Export what is on show"), types,
                   suggestedName(), [this](const QString &path) { exportTo(path); });
}

void ExportBar::askToSaveView()
{
    if (!isBusy())
        askWhereToSave(this, tr("Save the view"), {{tr("Picture, PNG"), u".png"_s}}, suggestedName(),
                       [this](const QString &path) { saveViewTo(path); });
}

QString ExportBar::suggestedName() const
{
    const QFileInfo file(m_source.location);
    return datedName(isFile() ? file.absoluteDir().filePath(file.completeBaseName()) : m_source.kind);
}

void ExportBar::exportTo(const QString &path)
{
    if (!isFile() && exportFormatFor(path).value_or(ExportFormat()).content == ExportFormat::Content::Trajectory) {
        say(statusIconFor(Severity::Failure),
            tr("The trajectory on show has no times. Record the device and export the recording."));
        return;
    }
    if (isFile())
        m_job = std::make_unique<ExportJob>(m_source, ExportPlan{path, std::nullopt, m_session->placement()});
    else
        m_job = std::make_unique<ExportJob>(m_shown, ExportPlan{path});
    connect(m_job.get(), &ExportJob::progressed, m_progress, &QProgressBar::setValue);
    connect(m_job.get(), &ExportJob::finished, this, [this] {
        say(m_job->result(), {});
        m_job.release()->deleteLater();
        showButtons();
    });
    m_progress->setValue(0);
    showButtons();
    sayBusy(tr("Exporting to %1").arg(path));
}

void ExportBar::saveViewTo(const QString &path)
{
    const auto save = [bar = QPointer(this), path](const QImage &picture) {
        if (bar)
            bar->say(savePicture(picture, path), {});
    };
    QWidget *view = m_views->currentWidget();
    if (auto *cloud = qobject_cast<CloudView *>(view))
        cloud->capture(save);
    else
        save(view ? view->grab().toImage() : QImage());
}

void ExportBar::showButtons()
{
    m_progress->setVisible(isBusy());
    m_cancel->setVisible(isBusy());
    m_dismiss->setVisible(!isBusy());
}

} // namespace lidarscope
