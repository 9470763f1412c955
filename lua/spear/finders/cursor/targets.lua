if jit then jit.off(true, true) end
local ____lualib = require("spear.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayConcat = ____lualib.__TS__ArrayConcat
local __TS__ObjectKeys = ____lualib.__TS__ObjectKeys
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____definitions = require("spear.code.definitions")
local bareName = ____definitions.bareName
local ____function_2Dsigns = require("spear.code.function-signs")
local argumentCount = ____function_2Dsigns.argumentCount
local entryOf = ____function_2Dsigns.entryOf
local functionSigns = ____function_2Dsigns.functionSigns
local isCalledOn = ____function_2Dsigns.isCalledOn
local ____test_2Dcase = require("spear.code.test-case")
local saysExactly = ____test_2Dcase.saysExactly
local ____candidate = require("spear.ranking.candidate")
local total = ____candidate.total
local ____cases = require("spear.util.cases")
local squash = ____cases.squash
local ____lists = require("spear.util.lists")
local filterMap = ____lists.filterMap
local preferring = ____lists.preferring
local sorted = ____lists.sorted
local sortedBy = ____lists.sortedBy
local unique = ____lists.unique
local ____text = require("spear.util.text")
local capture = ____text.capture
local holdsWord = ____text.holdsWord
local ____routes = require("spear.finders.cursor.routes")
local actionsRouted = ____routes.actionsRouted
____exports.SECOND_BEST = 0.4
local function likeliest(all, test, outline)
    if #all < 2 then
        return all
    end
    local ____test_0 = test
    local body = ____test_0.body
    local headings = ____test_0.headings
    local titles = ____test_0.titles
    local first = unpack(all, 1, 1)
    local name = first == nil and "" or bareName(first)
    local titled = table.concat(
        __TS__ArrayFlatMap(
            titles,
            function(____, title) return __TS__ArrayMap(
                title,
                function(____, _, start) return " " .. table.concat(
                    __TS__ArraySlice(title, start),
                    ""
                ) end
            ) end
        ),
        ""
    )
    local filters = {
        function(____bindingPattern0)
            local sort
            sort = ____bindingPattern0.sort
            return sort == "function"
        end,
        function(each) return saysExactly(headings, each) end,
        function(each) return saysExactly(body, each) end,
        function(____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            if owner == nil then
                owner = "-"
            end
            return isCalledOn(
                test,
                name,
                {squash(owner)}
            )
        end,
        function(____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            if owner == nil then
                owner = "-"
            end
            return holdsWord(body, owner) or __TS__StringIncludes(
                titled,
                " " .. squash(owner)
            )
        end,
        function(each) return argumentCount(
            outline:bodyOf(each),
            name
        ) == argumentCount(body, name) end
    }
    local function indentOf(____bindingPattern0)
        local line
        line = ____bindingPattern0.line
        return #(capture(
            outline:text(line),
            "^%s*"
        ) or "")
    end
    return sortedBy(
        __TS__ArrayReduce(
            filters,
            function(____, kept, filter) return preferring(kept, filter) end,
            all
        ),
        indentOf
    )
end
local function constructorOf(____bindingPattern0, parsed)
    local name
    local sort
    sort = ____bindingPattern0.sort
    name = ____bindingPattern0.name
    local all = sort == "type" and parsed:outline():named(parsed.syntax.constructorName or "") or ({})
    return __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local owner
            owner = ____bindingPattern0.owner
            return owner == name
        end
    )
end
local function definedAs(name, parsed)
    local ____temp_1 = {
        parsed:outline(),
        parsed.syntax
    }
    local outline = ____temp_1[1]
    local constructorName = ____temp_1[2].constructorName
    local signatures = ____temp_1[2].signatures
    local hasConstructors = (constructorName or signatures) ~= nil or parsed.language.platform == "jvm"
    return __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            outline:named(name),
            function(____, each) return each.aliasOf == nil and ({each}) or outline:named(each.aliasOf) end
        ),
        function(____, ____bindingPattern0)
            local line
            local sort
            sort = ____bindingPattern0.sort
            line = ____bindingPattern0.line
            return sort ~= "value" and (sort ~= "type" or hasConstructors) and not parsed:isInInlineTest(line)
        end
    )
end
function ____exports.targetsIn(filename, test, confidence, query)
    local parsed = query.project:parse(filename)
    local entry = confidence == 1 and entryOf(parsed)
    local uncalled = confidence > ____exports.SECOND_BEST and __TS__ArrayConcat(
        test.spelt,
        entry == false and ({}) or ({bareName(entry)})
    ) or ({})
    local routed = actionsRouted(test, filename, query)
    local names = unique(__TS__ArrayConcat(
        routed,
        sorted(__TS__ObjectKeys(test.used)),
        uncalled,
        sorted(__TS__ObjectKeys(test.reached))
    ))
    return filterMap(
        names,
        function(name)
            query.project:reader().task:breathe()
            local definition, twin = unpack(
                __TS__StringIncludes(parsed.text, name) and likeliest(
                    definedAs(name, parsed),
                    test,
                    parsed:outline()
                ) or ({}),
                1,
                2
            )
            if definition == nil then
                return nil
            end
            local evidence = functionSigns(
                test,
                bareName(definition) == name and definition or __TS__ObjectAssign({}, definition, {name = name}),
                filename
            )
            if confidence > 0 then
                evidence[#evidence + 1] = {sign = "inSubject", amount = confidence}
            end
            if entry ~= false and entry.name == definition.name then
                evidence[#evidence + 1] = {sign = "soleEntry"}
            end
            if __TS__ArrayIncludes(routed, name) then
                evidence[#evidence + 1] = {sign = "routed"}
            end
            return {
                filename = filename,
                definition = constructorOf(definition, parsed) or definition,
                hasTwin = twin ~= nil,
                evidence = evidence,
                support = total(evidence, "support") or 0
            }
        end
    )
end
return ____exports
