# Reads the output of Qt Test programs, and says how many cases were skipped, and why.

/^SKIP +: / {
    reason = substr($0, index($0, ") ") + 2)
    if (!(reason in cases))
        reasons[++reasonCount] = reason
    # Qt Test reports no case of a file that is skipped as a whole.
    isWholeFile = $0 ~ /::initTestCase\(\) /
    cases[reason] += !isWholeFile
    files[reason] += isWholeFile
    allCases += !isWholeFile
    allFiles += isWholeFile
}

function counted(count, noun) {
    return count " " noun (count == 1 ? "" : "s")
}

function amount(caseCount, fileCount) {
    if (!fileCount)
        return counted(caseCount + 0, "case")
    return (caseCount ? counted(caseCount, "case") " and " : "") counted(fileCount, "whole file")
}

END {
    print "Skipped: " amount(allCases, allFiles)
    for (number = 1; number <= reasonCount; ++number)
        print "  " amount(cases[reasons[number]], files[reasons[number]]) ": " reasons[number]
}
