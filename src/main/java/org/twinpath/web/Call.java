package org.twinpath.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** A request with its caller and its response. Any route may take one as its parameter. */
record Call(Caller caller, HttpServletRequest request, HttpServletResponse response) {
  /** Gives the routes their calls. Nothing of a request is bound to one. */
  @ControllerAdvice(basePackageClasses = Call.class)
  static class Source {
    @ModelAttribute(binding = false)
    Call call(
        @AuthenticationPrincipal Caller caller,
        HttpServletRequest request,
        HttpServletResponse response) {
      return new Call(caller, request, response);
    }
  }
}
