# TAB completion for PowerShell 7.3 and newer.
# In $PROFILE: bashtag --completions powershell COMMAND... | Out-String | Invoke-Expression

Register-ArgumentCompleter -Native -CommandName 'bashtag', 'argc' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $elements = @($commandAst.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursorPosition })
    $words = @($elements | ForEach-Object {
        $extent = $_.Extent
        $extent.Text.Substring(0, [Math]::Min($extent.Text.Length, $cursorPosition - $extent.StartOffset))
    })
    if ($elements[-1].Extent.EndOffset -lt $cursorPosition) { $words += '' }

    $status = $global:LASTEXITCODE
    $rows = try { @(bashtag --argc-compgen powershell '' @words 2>$null) } catch { @() }
    $global:LASTEXITCODE = $status
    # An empty string keeps PowerShell from offering files.
    if (-not $rows) { return '' }

    foreach ($row in $rows) {
        $text, $space, $label, $description, $color = $row -split "`t"
        if ($space -eq '1') { $text += ' ' }
        if (-not $description) { $description = $label }
        [System.Management.Automation.CompletionResult]::new($text, $label, 'ParameterValue', $description)
    }
}
