"""Answers for ICU's spoof checker, as JSON, about the JSON on standard input.

With "properties" it takes code points, and with "check" it takes labels.
"""

import json
import sys

import icu

checker = icu.SpoofChecker()
profile = icu.UnicodeSet()
profile.addAll(checker.getRecommendedUnicodeSet())
profile.addAll(checker.getInclusionUnicodeSet())
checker.setAllowedUnicodeSet(profile)
checks = icu.USpoofChecks
checker.setChecks(checks.RESTRICTION_LEVEL | checks.MIXED_NUMBERS | checks.AUX_INFO)

LEVELS = {
    icu.URestrictionLevel.MODERATELY_RESTRICTIVE: ["mixed-scripts"],
    icu.URestrictionLevel.MINIMALLY_RESTRICTIVE: ["mixed-scripts"],
    icu.URestrictionLevel.UNRESTRICTIVE: ["restricted-character"],
}


def properties(code_point):
    """None if this ICU's Unicode lacks the code point."""
    if not icu.Char.isdefined(code_point):
        return None
    scripts = icu.Script.getScriptExtensions(code_point)
    return {
        "allowed": bool(profile.contains(chr(code_point))),
        "scripts": sorted(icu.Script(script).getShortName() for script in scripts),
        "digit": bool(icu.Char.isdigit(code_point)),
    }


def check(label):
    result = checker.check(label)
    level = LEVELS.get(result & icu.URestrictionLevel.RESTRICTION_LEVEL_MASK, [])
    return level + (["mixed-digits"] if result & checks.MIXED_NUMBERS else [])


answer = {"properties": properties, "check": check}[sys.argv[1]]
json.dump([answer(each) for each in json.load(sys.stdin.buffer)], sys.stdout)
