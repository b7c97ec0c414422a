#include "widgets/status/findings_list.h"

#include "widgets/style/notice.h"

#include <QProgressBar>
#include <QPushButton>

namespace lidarscope {

FindingsList::FindingsList() : m_rows(new QVBoxLayout), m_activity(new Notice), m_progress(new QProgressBar)
{
    m_progress->setFixedWidth(220);
    m_activity->addButton(m_progress);
    QVBoxLayout *column = tightColumn(this);
    column->addLayout(m_rows);
    column->addWidget(m_activity);
}

void FindingsList::present(const DeviceStatus &status, const QList<Action> &actions)
{
    const auto progress = status.isConnected() ? status.progress : std::nullopt;
    if (const QString busy = progress ? progress->label : status.activity; busy != m_activity->text())
        m_activity->sayBusy(busy);
    m_progress->setVisible(progress && progress->percent);
    m_progress->setValue(progress ? progress->percent.value_or(0) : 0);

    QList<Finding> findings = status.findings;
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
    if (findings != m_findings) {
        m_findings = findings;
        presentFindings(actions);
    }
}

void FindingsList::presentFindings(const QList<Action> &actions)
{
    // More would push the views off a small screen.
    constexpr qsizetype mostShown = 3;
    deleteItems(m_rows);
    for (const Finding &finding : m_findings.mid(0, mostShown)) {
        auto *notice = new Notice;
        notice->setObjectName(u"finding."_s + finding.key);
        m_rows->addWidget(notice);
        notice->say(statusIconFor(finding.severity), finding.message.text());
        if (const Action *cure = findByKey(actions, finding.action)) {
            auto *button = new QPushButton(cure->label);
            connect(button, &QPushButton::clicked, this, [this, key = cure->key] { emit actionRequested(key); });
            notice->addButton(button);
        }
        if (m_findings.size() > mostShown && finding == m_findings[mostShown - 1])
            notice->addButton(
                plainLabel(tr("%n more under Device", nullptr, static_cast<int>(m_findings.size() - mostShown)),
                           Tone::Muted));
    }
}

} // namespace lidarscope
