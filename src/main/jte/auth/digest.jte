@import org.commonplace.core.digest.DigestFrequency
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param DigestFrequency digest
!{var self = page.viewer().user().orElseThrow();}
<section class="group" id="digest-settings">
  <h2>${page.t("Digest")}</h2>
  <p class="hint">${page.t("One email with what is new, and none if nothing is.")}</p>
  <form method="post" action="${page.url(".saveDigest")}">
    ${page.csrf()}
    <div class="pair">
      <div class="field">
        <label for="digest">${page.t("How often")}</label>
        <select id="digest" name="digest" aria-describedby="digest-help">
          @for(var frequency : DigestFrequency.values())
            <option value="${ExternalNames.of(frequency)}" selected="${frequency == digest}">${page.t(EnumLabels.of(frequency))}</option>
          @endfor
        </select>
        @template.web.help(page = page, name = "digest", problems = page.problems("digest"))
      </div>
      @template.auth.timeZone(page = page)
    </div>
    <p class="actions">
      <button class="primary">${page.t("Save")}</button>
      @if(self.isEmailVerified())
        <button formaction="${page.url(".sendDigest")}">${page.t("Send it now")}</button>
      @endif
    </p>
  </form>
</section>
